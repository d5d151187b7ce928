package pantograph.plugin.dialog;

import ij.process.ImageProcessor;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.Linear;
import pantograph.step.family.Averaging;

/** What an image holds, which decides how the commands for a job scale it. */
enum Content {
  INTENSITIES("Intensities (measurements)"),
  LABELS("Labels or a mask"),
  PICTURE("A picture (for the eye)");

  final String caption;

  Content(String caption) {
    this.caption = caption;
  }

  /** From the plane that is shown. In doubt it is intensities, which are never sharpened. */
  static Content guess(Picture source, ImageProcessor plane) {
    if (source.type() == PixelType.RGB || source.hasColorChannels()) {
      return PICTURE;
    }
    if (Advice.looksLikeLabels(plane) || isMask(plane)) {
      return LABELS;
    }
    return Averaging.isIndexed(Linear.STEP, source) ? PICTURE : INTENSITIES;
  }

  /** Zero and one other whole number. */
  private static boolean isMask(ImageProcessor plane) {
    float other = 0;
    for (int i = 0; i < plane.getPixelCount(); i++) {
      float value = plane.getf(i);
      if (value != 0 && (value != Math.rint(value) || (other != 0 && value != other))) {
        return false;
      }
      other = value == 0 ? other : value;
    }
    return other != 0;
  }
}
