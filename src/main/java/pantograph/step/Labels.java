package pantograph.step;

import pantograph.kernel.labels.Majority;
import pantograph.step.plan.Family;
import pantograph.step.plan.KeyList;
import pantograph.step.plan.Look;
import pantograph.step.plan.Picture;
import pantograph.step.plan.Size;
import pantograph.step.plan.Sizes;

/** The step {@code labels}: the value that covers the most area. */
public final class Labels extends Family {
  public static final Step STEP = new Step(new Labels());

  private Labels() {
    super(
        "labels",
        "Gives each result pixel the value that covers most of it, so a label image or a mask"
            + " gains no new value. Objects smaller than a result pixel can vanish.",
        new KeyList().size().depth().blocks().and(Keys.NAN));
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Size size = Sizes.required(step, source);
    return source.scaled(
        new Majority(source.raster(), size.x(), size.y(), size.z(), nan(step, source)), size);
  }

  private static Majority.Nan nan(Step step, Picture source) {
    if (source.look() == Look.RAW_BITS) {
      return Majority.Nan.LABEL;
    }
    return step.get(Keys.NAN) == Keys.Nan.SPREAD ? Majority.Nan.SPREAD : Majority.Nan.IGNORE;
  }
}
