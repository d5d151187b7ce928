package pantograph.step;

import pantograph.kernel.Raster;
import pantograph.kernel.binary.Grays;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Family;
import pantograph.step.family.GrayReduction;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.family.TwoTone;
import pantograph.step.size.Sizes;

/** The step {@code to-gray}: a binary image reduced to the gray that it looks like from afar. */
public final class ToGray extends Family {
  /** How the share of white is found. */
  public enum Method {
    COVERAGE,
    FAST,
    MIPMAP
  }

  public static final Key<Method> METHOD =
      Key.choice(
          "method",
          "Method",
          Method.COVERAGE,
          "coverage is the exact share of white; fast counts four samples; mipmap blends two"
              + " power-of-two reductions, and aliases on text.");

  public static final Step STEP = new Step(new ToGray());

  private ToGray() {
    super(
        "to-gray",
        "Reduces a binary image to 8-bit gray, so that a scan stays readable. Dark stays dark,"
            + " whatever the source's LUT.",
        new KeyList().size().flatBlocks().and(METHOD, Keys.CONVENTION),
        Trait.DROPS_TRANSPARENCY);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Size size = Sizes.required(step, source);
    TwoTone tones = GrayReduction.check(step, source, size);
    Raster gray =
        reduce(step.get(METHOD), new Grays(source.raster(), tones.black, tones.white), size);
    return source.withNewValues(gray).scaled(gray, size);
  }

  private static Raster reduce(Method method, Grays grays, Size size) {
    switch (method) {
      case FAST:
        return grays.fast(size.x(), size.y());
      case MIPMAP:
        return grays.mipmap(size.x(), size.y());
      default:
        return grays.coverage(size.x(), size.y());
    }
  }
}
