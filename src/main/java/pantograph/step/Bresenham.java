package pantograph.step;

import java.util.EnumSet;
import java.util.Set;
import pantograph.picture.Picture;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.MipMapLevels;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;

/** The step {@code bresenham}: each pixel is a copy, or the mean of two neighbors. */
public final class Bresenham extends Family {
  /** Whether factors outside 2/3 to 2 begin by halving or doubling. */
  public enum Mipmap {
    ON,
    OFF
  }

  public static final Key<Double> SNAP =
      new Key<>(
          "snap",
          "Snap",
          Syntax.number(0, 1),
          0.5,
          "A result pixel that starts within this share of a source pixel copies it, and any other"
              + " is the mean of two. 1 never averages.");
  public static final Key<Mipmap> MIPMAP =
      Key.optional(
          "mipmap",
          "Mip-map",
          Syntax.choice(Mipmap.values()),
          "Halves or doubles first, at factors below 2/3 or above 2. By default on, unless snap"
              + " is 1.");

  public static final Step STEP = new Step(new Bresenham());

  private Bresenham() {
    super(
        "bresenham",
        "Copies a pixel or averages two: very fast, for display and zooming rather than"
            + " measurement. A palette image keeps its palette.",
        new KeyList().size().and(SNAP, MIPMAP, Keys.OUTPUT, Keys.NAN, Keys.PALETTE));
  }

  @Override
  protected Set<Trait> traits(Step step) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (step.get(SNAP) < 1) {
      traits.add(Trait.MIXES_VALUES);
    }
    if (!MipMapLevels.usesMipmap(step)) {
      traits.add(Trait.SKIPS_PIXELS);
    }
    return traits;
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Picture prepared = Averaging.converted(step, source);
    boolean indexed = !Averaging.converts(step) && Averaging.isIndexed(step, source);
    return new MipMapLevels(prepared, indexed, step.get(Keys.NAN) == Keys.Nan.IGNORE, false)
        .to(Sizes.required(step, source), step);
  }
}
