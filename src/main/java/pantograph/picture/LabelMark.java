package pantograph.picture;

/** Present if the source's file declares that its values are the labels of a segmentation. */
public enum LabelMark implements Annotation {
  DECLARED
}
