package pantograph.step;

import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import pantograph.kernel.Raster;
import pantograph.kernel.binary.Grays;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.family.TwoTone;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;

/** The step {@code to-gray}: a binary image reduced to the gray that it looks like from afar. */
public final class ToGray extends Family {
  /** How the share of white is found. */
  public enum Method {
    COVERAGE,
    FAST,
    MIPMAP
  }

  public static final Key<Method> METHOD =
      new Key<>(
          "method",
          "Method",
          Syntax.choice(Method.values()),
          Method.COVERAGE,
          "coverage is the exact share of white; fast counts four samples; mipmap blends two"
              + " power-of-two reductions, and aliases on text.");

  public static final Step STEP = new Step(new ToGray());

  private ToGray() {
    super(
        "to-gray",
        "Reduces a binary image to 8-bit gray, so that a scan stays readable. Dark stays dark,"
            + " whatever the source's LUT.",
        new KeyList().size().flatBlocks().and(METHOD, Keys.CONVENTION));
  }

  @Override
  protected Set<Trait> traits(Step step) {
    return EnumSet.of(Trait.DROPS_TRANSPARENCY);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Size size = Sizes.required(step, source);
    double[] factors = Sizes.factors(step, source);
    if (Math.max(factors[0], factors[1]) > 1 || Math.min(factors[0], factors[1]) == 1) {
      throw new ScalingException(
          "The step to-gray only reduces, and this would "
              + growth(factors, size, source)
              + ": use area instead, which takes any size.");
    }
    TwoTone tones =
        TwoTone.required(
            "The step " + name(), source, ", or use area instead, which reduces any image");
    if (Sizes.isLeptonica(step)) {
      return new LeptonicaGray(source, tones, size).plan(step, factors);
    }
    Raster gray =
        reduce(step.get(METHOD), new Grays(source.raster(), tones.black(), tones.white()), size);
    return source.withNewValues(gray).scaled(gray, size);
  }

  private static String growth(double[] factors, Size size, Picture source) {
    StringJoiner axes = new StringJoiner(" and ", "take ", " pixels");
    axes.setEmptyValue("keep the size of " + source.width() + " x " + source.height());
    if (factors[0] > 1) {
      axes.add("the width from " + source.width() + " to " + size.x().result());
    }
    if (factors[1] > 1) {
      axes.add("the height from " + source.height() + " to " + size.y().result());
    }
    return axes.toString();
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
