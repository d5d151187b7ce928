package pantograph.step;

import pantograph.kernel.leptonica.LeptonicaScaling;
import pantograph.kernel.resample.Filters;
import pantograph.step.plan.Averaging;
import pantograph.step.plan.Family;
import pantograph.step.plan.KeyList;
import pantograph.step.plan.LeptonicaSteps;
import pantograph.step.plan.Picture;
import pantograph.step.plan.Sizes;

/** The step {@code linear}: interpolation between pixel centres. */
public final class Linear extends Family {
  public static final Step STEP = new Step(new Linear());

  private Linear() {
    super(
        "linear",
        "Interpolates between pixel centres: the usual way to enlarge. An axis reduced below 0.7 is"
            + " averaged by area, so that no pixel is skipped.",
        new KeyList().size().depth().averaging().and(Keys.CONVENTION));
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    if (Sizes.isLeptonica(step)) {
      return LeptonicaSteps.filter(step, source, LeptonicaScaling::linear);
    }
    return Averaging.resample(step, source, Sizes.required(step, source), Filters::linear);
  }
}
