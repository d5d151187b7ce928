package pantograph.step.family;

import java.util.StringJoiner;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.size.Sizes;

/** What {@code to-gray} asks of its size and its source, under either convention. */
public final class GrayReduction {
  private GrayReduction() {}

  /** Refuses a step that would not reduce, and returns the two values of its binary source. */
  public static TwoTone check(Step step, Picture source, Size size) {
    double[] factors = Sizes.factors(step, source);
    boolean mayStay = step.get(Keys.ENLARGE) == Keys.Enlarge.OFF;
    if (Math.max(factors[0], factors[1]) > 1
        || (Math.min(factors[0], factors[1]) == 1 && !mayStay)) {
      throw ScalingException.wrongKey(
          null,
          "The step to-gray only reduces, and this would "
              + growth(factors, size, source)
              + ": use area instead, which takes any size.");
    }
    return TwoTone.required(
        "The step to-gray", source, ", or use area instead, which reduces any image");
  }

  private static String growth(double[] factors, Size size, Picture source) {
    StringJoiner axes = new StringJoiner(" and ", "take ", " pixels");
    axes.setEmptyValue("keep the size of " + source.width() + " x " + source.height());
    if (factors[0] > 1) {
      axes.add("the width from " + source.width() + " to " + size.x().result());
    }
    if (factors[1] > 1) {
      axes.add("the height from " + source.height() + " to " + size.y().result());
    }
    return axes.toString();
  }
}
