package pantograph.picture;

/** Marks a source whose door can put the result in its place, as the key {@code replace} asks. */
public enum Replaceable implements Annotation {
  IN_WINDOW
}
