package pantograph.step;

import pantograph.kernel.Sampled;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Needs;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;

/** The step {@code sample}: the nearest pixel. */
public final class Sample extends Family {
  /** What Leptonica adds to a position before it truncates. */
  public enum Shift {
    HALF,
    NONE
  }

  public static final Key<Shift> SHIFT =
      new Key<>(
          "shift",
          "Shift",
          Syntax.choice(Shift.values(), "0.5", "0"),
          Shift.HALF,
          "What Leptonica adds to each position before it truncates.",
          Needs.LEPTONICA);

  public static final Step STEP = new Step(new Sample());

  private Sample() {
    super(
        "sample",
        "Copies the pixel under each result pixel's center, so no new value appears. A strong"
            + " reduction skips most pixels, and aliases.",
        new KeyList().size().sizeAlongZ().blocks().anyGrid().and(Keys.CONVENTION, SHIFT),
        Trait.COPIES_VALUES,
        Trait.KEEPS_BINARY,
        Trait.SKIPS_PIXELS);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    return atCenters(source, Sizes.required(step, source));
  }

  static Picture atCenters(Picture source, Size size) {
    return source.scaled(Sampled.atCenters(source.raster(), size.x(), size.y(), size.z()), size);
  }
}
