package pantograph.step;

import java.util.EnumSet;
import java.util.Set;
import pantograph.kernel.resample.weights.Curve;
import pantograph.kernel.resample.weights.Filters;
import pantograph.picture.Picture;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;

/** The step {@code kernel}: bicubic, Lanczos and their kin. */
public final class Kernel extends Family {
  /** The curve that weighs the pixels. */
  public enum Shape {
    CUBIC,
    MITCHELL,
    LANCZOS3,
    TRIANGLE
  }

  public static final Key<Shape> KERNEL =
      new Key<>(
          "kernel",
          "Kernel",
          Syntax.choice(Shape.values()),
          Shape.CUBIC,
          "cubic is bicubic; mitchell is softer, lanczos3 sharper; triangle never overshoots.");

  public static final Step STEP = new Step(new Kernel());

  private Kernel() {
    super(
        "kernel",
        "Bicubic, Lanczos and similar filters: sharper than linear, and free of aliasing when"
            + " reducing. Values can overshoot at edges.",
        new KeyList().size().depth().and(KERNEL).averaging());
  }

  @Override
  protected Set<Trait> traits(Step step) {
    return EnumSet.of(Trait.MIXES_VALUES);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Curve curve = Curve.valueOf(step.get(KERNEL).name());
    return Averaging.resample(
        step, source, Sizes.required(step, source), axis -> Filters.curve(axis, curve));
  }
}
