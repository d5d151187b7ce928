package pantograph.step;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import pantograph.kernel.Lazy;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.dither.ErrorDiffusion;
import pantograph.kernel.dither.OrderedDither;
import pantograph.kernel.dither.Tones;
import pantograph.kernel.resample.weights.Filters;
import pantograph.picture.Picture;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Needs;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;

/** The step {@code to-binary}: linear scaling fused with a threshold or a dither. */
public final class ToBinary extends Family {
  /** How gray becomes black and white. */
  public enum Method {
    THRESHOLD,
    FLOYD_STEINBERG,
    ORDERED
  }

  private static final int MID_GRAY = 128;

  public static final Key<Method> METHOD =
      Key.choice(
          "method",
          "Method",
          Method.THRESHOLD,
          "A threshold, error diffusion, or a halftone of clustered dots.");
  public static final Key<Double> THRESHOLD =
      Key.optional(
          "threshold",
          "Threshold",
          Syntax.anyNumber(),
          "Black below this value: 128 unless given, and required for 16 and 32 bits.");
  public static final Key<Double> GAMMA =
      new Key<>(
          "gamma",
          "Gamma",
          Syntax.number(0.01, 100),
          1.0,
          "Above 1 lightens the grays first; 2 to 2.7 suits laser printers.",
          Needs.EXACT);
  public static final Key<List<Double>> RANGE =
      Key.optional(
          "range",
          "Black, white",
          Syntax.list(Syntax.anyNumber(), 2, 2),
          "For dithering 16 and 32 bits: the values of black and of white; by default the whole"
              + " image's minimum and maximum.",
          Needs.EXACT);

  public static final Step STEP = new Step(new ToBinary());

  private ToBinary() {
    super(
        "to-binary",
        "Scales as linear does, if a size is given, and makes the result black (0) and white (255)"
            + " without holding the enlarged gray image.",
        new KeyList()
            .size()
            .and(METHOD, THRESHOLD, GAMMA, RANGE)
            .and(Keys.LIGHT, Keys.NAN, Keys.PALETTE, Keys.CONVENTION),
        Trait.DROPS_TRANSPARENCY,
        Trait.MAKES_BINARY);
  }

  @Override
  protected String ownObjection(Key<?> key, Step step, Picture source) {
    boolean dithers = step.get(METHOD) != Method.THRESHOLD;
    boolean deep = !source.type().hasByteChannels();
    if (key == Keys.LIGHT && new KeyList().size().toList().stream().noneMatch(step::has)) {
      return "with no size nothing is averaged; 'gamma' changes the tones";
    }
    if (key == THRESHOLD && dithers) {
      return "only method=threshold has one";
    }
    if (key == RANGE && !(dithers && deep)) {
      return "it is for dithering 16-bit and 32-bit images";
    }
    if (key == GAMMA && deep && !dithers && step.get(GAMMA) != 1) {
      return "the threshold of a " + source.type() + " image is a pixel value";
    }
    return null;
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Picture scaled = Averaging.resample(step, source, Sizes.of(step, source), Filters::linear);
    return scaled
        .withNewValues(binarize(step, scaled))
        .knownAsBinary()
        .described(before -> before.withOneBit(true));
  }

  private static Raster binarize(Step step, Picture scaled) {
    switch (step.get(METHOD)) {
      case FLOYD_STEINBERG:
        return ErrorDiffusion.floydSteinberg(grays(step, scaled));
      case ORDERED:
        return OrderedDither.clusteredDot(grays(step, scaled));
      default:
        return scaled.type().hasByteChannels()
            ? thresholdGrays(step, scaled)
            : thresholdValues(step, scaled);
    }
  }

  private static Raster thresholdGrays(Step step, Picture scaled) {
    double threshold = step.has(THRESHOLD) ? step.get(THRESHOLD) : MID_GRAY;
    if (threshold < 0 || threshold > 256) {
      throw THRESHOLD.refusal(
          String.format(
              "must be from 0 to 256 for an %s image, not %s.",
              scaled.type(), step.text(THRESHOLD)));
    }
    return threshold > 255
        ? Tones.mapped(grays(step, scaled), () -> value -> 0)
        : OrderedDither.threshold(grays(step, scaled), (int) Math.ceil(threshold));
  }

  /** Thresholds 16-bit and 32-bit values. A NaN becomes black, which is how ImageJ shows it. */
  private static Raster thresholdValues(Step step, Picture scaled) {
    if (!step.has(THRESHOLD)) {
      throw ScalingException.wrongKey(
          "threshold",
          "A "
              + scaled.type()
              + " image needs 'threshold', the pixel value below which it is black.");
    }
    double given = step.get(THRESHOLD) + scaled.values().zero();
    // A pixel that shows as 0.7 is not below a threshold typed as 0.7.
    double threshold = scaled.type() == PixelType.FLOAT ? (float) given : given;
    DoubleToIntFunction tone =
        scaled.colors().isInverted()
            ? value -> value < threshold ? 255 : 0
            : value -> value >= threshold ? 255 : 0;
    return Tones.mapped(scaled.raster(), () -> tone);
  }

  /** The picture as displayed, in 8-bit gray, with the gamma applied. */
  private static Raster grays(Step step, Picture scaled) {
    double exponent = 1 / step.get(GAMMA);
    boolean inverted = scaled.colors().isInverted();
    Raster gray = scaled.type() == PixelType.RGB ? Tones.luma(scaled.raster()) : scaled.raster();
    if (gray.type() == PixelType.GRAY8) {
      DoubleToIntFunction tone = inverted ? ramp(255, 0, exponent) : ramp(0, 255, exponent);
      return inverted || exponent != 1 ? Tones.mapped(gray, () -> tone) : gray;
    }
    Supplier<DoubleToIntFunction> tone;
    if (step.has(RANGE)) {
      double black = step.get(RANGE).get(0) + scaled.values().zero();
      double white = step.get(RANGE).get(1) + scaled.values().zero();
      if (black == white) {
        throw RANGE.refusal("needs two different values, for black and for white.");
      }
      tone = () -> ramp(black, white, exponent);
    } else {
      tone =
          () -> {
            double[] range = scaled.survey().range();
            return ramp(range[inverted ? 1 : 0], range[inverted ? 0 : 1], exponent);
          };
    }
    return Tones.mapped(gray, new Lazy<>(tone));
  }

  /**
   * Maps the range from black to white onto 0 to 255. A NaN becomes black, and so does a flat
   * image, whose range is empty.
   */
  private static DoubleToIntFunction ramp(double black, double white, double exponent) {
    return value -> {
      double share = Math.max(0, Math.min(1, (value - black) / (white - black)));
      return (int) Math.round(255 * (exponent == 1 ? share : StrictMath.pow(share, exponent)));
    };
  }
}
