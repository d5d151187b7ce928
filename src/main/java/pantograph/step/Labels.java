package pantograph.step;

import java.util.function.UnaryOperator;
import pantograph.kernel.Axis;
import pantograph.kernel.Raster;
import pantograph.kernel.labels.Majority;
import pantograph.kernel.resample.weights.Filters;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;

/** The step {@code labels}: the value that covers the most area. */
public final class Labels extends Family {
  /** The shape that enlarged objects get. */
  public enum Outline {
    PIXELS,
    SMOOTH
  }

  public static final Key<Outline> OUTLINE =
      Key.choice(
          "outline",
          "Outline",
          Outline.PIXELS,
          "With smooth, the value with the most weight under linear interpolation wins, so that enlarged objects get round outlines.");

  public static final Step STEP = new Step(new Labels());

  private Labels() {
    super(
        "labels",
        "Gives each result pixel the value that covers most of it, so a label image or a mask"
            + " gains no new value. Objects smaller than a result pixel can vanish.",
        new KeyList().size().sizeAlongZ().blocks().anyGrid().and(OUTLINE, Keys.NAN),
        Trait.COPIES_VALUES,
        Trait.KEEPS_BINARY);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Size size = Sizes.required(step, source);
    UnaryOperator<Axis> cover =
        step.get(OUTLINE) == Outline.SMOOTH ? Filters::asLinear : axis -> axis;
    Raster winners =
        new Majority(
            source.raster(),
            cover.apply(size.x()),
            cover.apply(size.y()),
            cover.apply(size.z()),
            nan(step, source));
    return source.scaled(winners, size);
  }

  private static Majority.NanRule nan(Step step, Picture source) {
    if (source.values().areIds()) {
      return Majority.NanRule.LABEL;
    }
    return step.get(Keys.NAN) == Keys.Nan.SPREAD
        ? Majority.NanRule.SPREAD
        : Majority.NanRule.IGNORE;
  }
}
