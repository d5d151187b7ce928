package pantograph.step;

import pantograph.kernel.resample.weights.Filters;
import pantograph.picture.Picture;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;

/** The step {@code linear}: interpolation between pixel centers. */
public final class Linear extends Family {
  public static final Step STEP = new Step(new Linear());

  private Linear() {
    super(
        "linear",
        "Interpolates between pixel centers: the usual way to enlarge. An axis reduced below 0.7 is"
            + " averaged by area, so that no pixel is skipped.",
        new KeyList().size().sizeAlongZ().anyGrid().averaging().and(Keys.CONVENTION),
        Trait.MIXES_VALUES);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    return Averaging.resample(step, source, Sizes.required(step, source), Filters::linear);
  }
}
