package pantograph.step;

import java.util.EnumSet;
import java.util.function.Function;
import pantograph.kernel.Axis;
import pantograph.kernel.resample.weights.Curve;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Spline;
import pantograph.kernel.resample.weights.Weights;
import pantograph.picture.Picture;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;

/** The step {@code kernel}: bicubic, Lanczos and splines. */
public final class Kernel extends Family {
  /** The curve that weighs the pixels. */
  public enum Shape {
    CUBIC,
    MITCHELL,
    LANCZOS3,
    TRIANGLE,
    BSPLINE3,
    BSPLINE5,
    OMOMS3
  }

  public static final Key<Shape> KERNEL =
      Key.choice(
          "kernel",
          "Kernel",
          Shape.CUBIC,
          "cubic is bicubic; mitchell is softer, lanczos3 sharper; triangle never overshoots. The splines bspline3, bspline5 and omoms3 keep the most detail.");

  public static final Step STEP = new Step(new Kernel());

  private Kernel() {
    super(
        "kernel",
        "Bicubic, Lanczos and spline filters: sharper than linear, and free of aliasing when"
            + " reducing. Values can overshoot at edges.",
        new KeyList().size().sizeAlongZ().anyGrid().and(KERNEL).averaging(),
        Trait.MIXES_VALUES,
        Trait.AVERAGES_AREAS);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    return Averaging.resample(step, source, Sizes.required(step, source), weights(step, source));
  }

  private static Function<Axis, Weights> weights(Step step, Picture source) {
    Shape shape = step.get(KERNEL);
    if (!EnumSet.range(Shape.BSPLINE3, Shape.OMOMS3).contains(shape)) {
      return axis -> Filters.curve(axis, Curve.valueOf(shape.name()));
    }
    // Encoding light magnifies small errors near black.
    boolean eightBits =
        source.type().hasByteChannels()
            && step.get(Keys.OUTPUT) == Keys.Output.SAME
            && step.get(Keys.LIGHT) == Keys.Light.STORED;
    return axis -> Filters.spline(axis, Spline.valueOf(shape.name()), eightBits);
  }
}
