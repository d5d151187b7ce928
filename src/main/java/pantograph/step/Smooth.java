package pantograph.step;

import pantograph.kernel.resample.weights.Filters;
import pantograph.picture.Picture;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;

/** The step {@code smooth}: the plain mean of whole pixels. */
public final class Smooth extends Family {
  public static final Step STEP = new Step(new Smooth());

  private Smooth() {
    super(
        "smooth",
        "Takes the plain mean of the whole pixels nearest to each result pixel: for strong"
            + " reductions. An axis scaled by 0.7 or more is interpolated.",
        new KeyList().size().sizeAlongZ().averaging().and(Keys.CONVENTION),
        Trait.MIXES_VALUES);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    return Averaging.resample(step, source, Sizes.required(step, source), Filters::smooth);
  }
}
