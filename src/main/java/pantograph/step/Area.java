package pantograph.step;

import pantograph.kernel.resample.weights.Filters;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Needs;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;

/** The step {@code area}: means or sums by overlap. */
public final class Area extends Family {
  /** What a result pixel holds of the pixels that it covers. */
  public enum Values {
    MEAN,
    SUM
  }

  public static final Key<Values> VALUES =
      Key.choice(
          "values",
          "Values",
          Values.MEAN,
          "sum keeps the image's total, and gives 32-bit (three channels for RGB).",
          Needs.EXACT);

  public static final Step STEP = new Step(new Area());

  private Area() {
    super(
        "area",
        "Averages or sums the pixels under each result pixel, by their overlap: the way to reduce"
            + " or bin measurements.",
        new KeyList()
            .size()
            .sizeAlongZ()
            .blocks()
            .anyGrid()
            .and(VALUES)
            .averaging()
            .and(Keys.CONVENTION),
        Trait.MIXES_VALUES,
        Trait.AVERAGES_AREAS);
  }

  @Override
  protected String ownObjection(Key<?> key, Step step, Picture source) {
    boolean sums = step.get(VALUES) == Values.SUM;
    return sums && key == Keys.LIGHT ? "values=sum adds stored values" : null;
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Size size = Sizes.required(step, source);
    if (step.get(VALUES) == Values.MEAN) {
      return Averaging.resample(step, source, size, Filters::area);
    }
    if (step.has(Keys.OUTPUT) && step.get(Keys.OUTPUT) == Keys.Output.SAME) {
      throw ScalingException.wrongKey(
          "output", "'output=same' does not apply here: sums are always 32-bit.");
    }
    return Averaging.sum(step, source, size);
  }
}
