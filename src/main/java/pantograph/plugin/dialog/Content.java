package pantograph.plugin.dialog;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.stream.IntStream;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.Linear;
import pantograph.step.family.Averaging;

/** What an image holds, which decides how the commands for a job scale it. */
enum Content {
  INTENSITIES("Intensities (measurements)"),
  LABELS("Labels or a mask"),
  PICTURE("A picture (for the eye)");

  private final String caption;

  Content(String caption) {
    this.caption = caption;
  }

  @Override
  public String toString() {
    return caption;
  }

  /** In doubt it is intensities, which are never sharpened. */
  static Content guess(Picture source, ImagePlus image) {
    ImageProcessor plane = telling(image);
    if (source.type() == PixelType.RGB || source.hasColorChannels()) {
      return PICTURE;
    }
    if (Advice.looksLikeLabels(plane) || isMask(plane)) {
      return LABELS;
    }
    return Averaging.isIndexed(Linear.STEP, source) ? PICTURE : INTENSITIES;
  }

  /** The plane that is shown, unless it is empty, as the first of a volume of labels often is. */
  private static ImageProcessor telling(ImagePlus image) {
    ImageProcessor shown = image.getProcessor();
    boolean isEmpty = IntStream.range(0, shown.getPixelCount()).allMatch(i -> shown.getf(i) == 0);
    int middle = image.getStackIndex(image.getC(), (image.getNSlices() + 1) / 2, image.getT());
    return isEmpty && image.getNSlices() > 1 ? image.getImageStack().getProcessor(middle) : shown;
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
