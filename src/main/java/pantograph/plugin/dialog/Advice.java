package pantograph.plugin.dialog;

import ij.process.ImageProcessor;
import java.util.HashSet;
import java.util.Set;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;
import pantograph.step.Rotate;
import pantograph.step.Step;
import pantograph.step.family.Averaging;
import pantograph.step.family.Trait;
import pantograph.step.family.TwoTone;

/** Warnings of what is allowed, but likely a mistake. */
public final class Advice {
  /** The share of the pixels other than background that lie inside a patch of their own value. */
  private static final double FLAT_SHARE = 0.7;

  private static final int ROWS_LOOKED_AT = 256;
  private static final double MAX_SAMPLING_PITCH = 2.5;

  private Advice() {}

  /** {@code plane} is the one that the source shows. */
  static void on(Step step, Picture source, Picture result, ImageProcessor plane) {
    Warnings warnings = result.warnings();
    boolean rotates = step.has(Rotate.ANGLE);
    boolean labels = source.type() != PixelType.RGB && looksLikeLabels(plane);
    if (labels && step.family().has(Trait.MIXES_VALUES, step)) {
      String harm =
          Averaging.isIndexed(step, source)
              ? "mixing its colors loses the labels"
              : "averaging invents labels where two touch";
      String remedy = rotates ? "The method Sample keeps them." : "Scale Labels... keeps them.";
      warnings.valuesChanged("This looks like a label image, and " + harm + ". " + remedy);
    }
    double pitch = Math.max(result.grid().x().pitch(), result.grid().y().pitch());
    boolean skips = step.family().has(Trait.SKIPS_PIXELS, step);
    if (!labels && pitch > MAX_SAMPLING_PITCH && (skips || samplesBinary(step, source))) {
      String everyPixel = rotates ? "Each of the other methods uses" : "Scale by Area... uses";
      warnings.leftOut(
          "Sampling this far below 1 skips most pixels: thin lines vanish and false patterns appear. "
              + (skips ? everyPixel : "Scale to Gray... and Reduce Binary... use")
              + " every pixel.");
    }
  }

  /** A family that averages other images but keeps a binary one binary does so by sampling. */
  private static boolean samplesBinary(Step step, Picture source) {
    return step.family().has(Trait.MIXES_VALUES, step)
        && step.family().has(Trait.KEEPS_BINARY, step)
        && TwoTone.find(source).isPresent();
  }

  /** Three or more whole numbers, in flat patches. */
  public static boolean looksLikeLabels(ImageProcessor plane) {
    Set<Float> values = new HashSet<>();
    long objects = 0;
    long flat = 0;
    int stride = Math.max(1, plane.getHeight() / ROWS_LOOKED_AT);
    for (int y = 0; y < plane.getHeight() - 1; y += stride) {
      for (int x = 0; x < plane.getWidth() - 1; x++) {
        float value = plane.getf(x, y);
        if (value != Math.rint(value)) {
          return false;
        }
        if (values.size() < 3) {
          values.add(value);
        }
        // White paper and saturated areas are flat too.
        if (value != 0 && value != 255) {
          objects++;
          flat += value == plane.getf(x + 1, y) && value == plane.getf(x, y + 1) ? 1 : 0;
        }
      }
    }
    return values.size() == 3 && flat >= FLAT_SHARE * objects;
  }
}
