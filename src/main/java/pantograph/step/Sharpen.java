package pantograph.step;

import pantograph.kernel.resample.Sharpened;
import pantograph.picture.Picture;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.syntax.Syntax;

/** The step {@code sharpen}: unsharp masking. */
public final class Sharpen extends Family {
  static final int MAX_AMOUNT = 100;
  static final int MAX_RADIUS = 1000;

  public static final Key<Double> AMOUNT =
      new Key<>(
          "amount",
          "Amount",
          Syntax.number(0, MAX_AMOUNT),
          0.4,
          "How much of a pixel's difference from its surroundings is added to it.");
  public static final Key<Integer> RADIUS =
      new Key<>(
          "radius",
          "Radius",
          Syntax.whole(1, MAX_RADIUS),
          2,
          "How many pixels the surroundings reach to each side.");

  public static final Step STEP = new Step(new Sharpen());

  private Sharpen() {
    super(
        "sharpen",
        "Heightens edges by unsharp masking, and keeps the size. It changes measured values.",
        new KeyList().and(AMOUNT, RADIUS, Keys.OUTPUT, Keys.NAN, Keys.PALETTE, Keys.CONVENTION),
        Trait.MIXES_VALUES);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    return sharpen(step, Averaging.prepare(step, source), step.get(AMOUNT), step.get(RADIUS));
  }

  static Picture sharpen(Step step, Picture prepared, double amount, int radius) {
    return prepared.with(
        new Sharpened(prepared.raster(), amount, radius, Averaging.treatment(step)));
  }
}
