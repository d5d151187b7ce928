package pantograph.image;

import pantograph.picture.Annotation;
import pantograph.picture.Picture;

/** What ImageJ keeps with an image and no step needs. It loads no class of ImageJ. */
public final class ImageJSettings implements Annotation {
  /** As {@code ImagePlus.getPropertiesAsArray} gives them: each key before its value. Or null. */
  public String[] properties;

  public boolean openAsHyperStack;

  /** The speed of an animation, or 0. */
  public double framesPerSecond;

  public boolean loopsBackAndForth;

  /** The field {@code info} of ImageJ's calibration, or null. */
  public String calibrationInfo;

  /** The OME-XML that Bio-Formats' importer left for its exporter, or null. */
  ImportedXml imported;

  /** Which channels a composite shows; null for all. */
  boolean[] activeChannels;

  /** The entry of the LUT that a GIF or PNG saved by ImageJ makes transparent, or -1. */
  int transparentIndex = -1;

  /** The settings of a picture's source, or the defaults. They must not be changed. */
  public static ImageJSettings of(Picture picture) {
    ImageJSettings settings = picture.description().annotation(ImageJSettings.class);
    return settings == null ? new ImageJSettings() : settings;
  }
}
