package pantograph.step;

import pantograph.kernel.labels.Majority;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;

/** The step {@code labels}: the value that covers the most area. */
public final class Labels extends Family {
  public static final Step STEP = new Step(new Labels());

  private Labels() {
    super(
        "labels",
        "Gives each result pixel the value that covers most of it, so a label image or a mask"
            + " gains no new value. Objects smaller than a result pixel can vanish.",
        new KeyList().size().sizeAlongZ().blocks().and(Keys.NAN),
        Trait.COPIES_VALUES,
        Trait.KEEPS_BINARY);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Size size = Sizes.required(step, source);
    return source.scaled(
        new Majority(source.raster(), size.x(), size.y(), size.z(), nan(step, source)), size);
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
