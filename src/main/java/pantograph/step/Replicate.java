package pantograph.step;

import pantograph.picture.Picture;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;

/** The step {@code replicate}: each pixel n times. */
public final class Replicate extends Family {
  public static final Step STEP = new Step(new Replicate());

  private Replicate() {
    super(
        "replicate",
        "Repeats each pixel a whole number of times, so that pixels show as sharp squares.",
        new KeyList().and(Keys.FACTOR, Keys.XFACTOR, Keys.YFACTOR, Keys.CONVENTION),
        Trait.COPIES_VALUES,
        Trait.KEEPS_BINARY);
  }

  @Override
  protected Picture plan(Step step, Picture source) {

    return Sample.atCenters(source, Sizes.multiplied(step, source));
  }
}
