package pantograph.kernel.resample;

import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.resample.fast.BoxMeans;
import pantograph.kernel.resample.fast.HalvingMeans;
import pantograph.kernel.resample.fast.LinearBy2Or4;
import pantograph.kernel.resample.fast.Mean2x2;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.SeparableWeights;
import pantograph.kernel.resample.weights.Weights;

/**
 * A source filtered by one table of weights for each axis.
 *
 * <p>Paths that can differ in rounding are chosen by the type and the weights alone, never by the
 * span or the machine.
 */
public final class Resampled extends DerivedRaster {
  /** Up to this many taps on all axes together, floats stay within 0.1 of the true value. */
  private static final int MAX_FLOAT_TAPS_8_BIT = 2048;

  private static final int MAX_FLOAT_TAPS_16_BIT = 32;

  private final SeparableWeights weights;
  private final Treatment treatment;

  /** Null where the weights along Z do not allow accumulating. */
  private final DeepReduction deep;

  public Resampled(Raster source, Weights x, Weights y, Weights z, Treatment treatment) {
    super(source, treatment.resultType(source.type()), x.result(), y.result(), z.result());
    this.weights = new SeparableWeights(x, y, z);
    this.treatment = treatment;
    this.deep =
        DeepReduction.serves(z, treatment)
            ? new DeepReduction(source, weights, treatment, floatsSuffice())
            : null;
  }

  /** Filters each plane by itself. */
  public Resampled(Raster source, Weights x, Weights y, Treatment treatment) {
    this(source, x, y, Filters.identity(source.depth()), treatment);
  }

  @Override
  public long bytesHeldPerReader() {
    return deep != null
        ? deep.bytesHeldPerReader()
        : (long) ((double) weights.z.maxTaps() * source.bytesHeldPerReader());
  }

  @Override
  public RowReader open(int from, int to) {
    if (deep != null && deep.savesMemory(from, to)) {
      return deep.open(from, to);
    }
    if (Mean2x2.serves(source, weights) && mean2x2Pays()) {
      return new Mean2x2(source, from, to);
    }
    if (treatment.isPlain(source.type())) {
      if (HalvingMeans.serves(weights)) {
        return new HalvingMeans(source, weights, from, to);
      }
      if (type() == PixelType.GRAY16 && Acceleration.isVectorised() && weights.isDyadicMean()) {
        return openInFloats(from, to);
      }
      if (BoxMeans.serves(weights)) {
        return new BoxMeans(source, weights, from, to);
      }
      if (LinearBy2Or4.serves(type(), weights)) {
        return new LinearBy2Or4(source, weights, from, to);
      }
    }
    return floatsSuffice() ? openInFloats(from, to) : openInDoubles(from, to);
  }

  private boolean mean2x2Pays() {
    return treatment.isPlain(source.type())
        ? source.type() == PixelType.GRAY8 && Acceleration.isVectorised()
        : source.type() == PixelType.RGB && treatment.transfer == Transfer.srgb();
  }

  RowReader openInFloats(int from, int to) {
    FloatArithmetic floats = new FloatArithmetic(type().channels(), treatment.transfer);
    if (treatment.isPlain(source.type()) && FusedVerticalInterpolation.pays(weights.y)) {
      return new FusedVerticalInterpolation(
          new Passes<>(floats, source, weights).beforeY(from, to), weights.y, type(), to - from);
    }
    Lines<float[][]> lines = new Passes<>(floats, source, weights).open(from, to);
    boolean down = treatment.rounding == Rounding.DOWN;
    return floats.rows(down ? FloatArithmetic.lowered(lines) : lines, type(), to - from);
  }

  private boolean floatsSuffice() {
    if (type() == PixelType.FLOAT || treatment.rounding != null) {
      return treatment.rounding == Rounding.DOWN;
    }
    long taps = (long) weights.x.maxTaps() + weights.y.maxTaps() + weights.z.maxTaps();
    if (treatment.transfer != null) {
      // Encoding magnifies what is left where negative lobes cancel near black.
      return taps <= MAX_FLOAT_TAPS_8_BIT && !weights.overshoots();
    }
    if (weights.isBlockMean()) {
      return false;
    }
    // 16 bits leave a float too few to round linear 2x and 4x exactly on a third axis.
    return type() == PixelType.GRAY16
        ? taps <= MAX_FLOAT_TAPS_16_BIT && weights.z.linearFactor() == 0
        : taps <= MAX_FLOAT_TAPS_8_BIT;
  }

  /** The general path, which every faster one is tested against. */
  RowReader openInDoubles(int from, int to) {
    DoubleArithmetic doubles = new DoubleArithmetic(type().channels(), treatment.transfer);
    Lines<double[][]> lines = new Passes<>(doubles, source, weights).open(from, to);
    if (source.type() == PixelType.FLOAT && !treatment.spreadsNan) {
      lines = new IgnoringNan(lines, weights, source, from, to);
    }
    if (treatment.rounding != null) {
      lines = new CustomRounding(lines, weights, treatment.rounding, from, to);
    }
    return new DoubleLineReader(lines, type(), treatment.transfer, to - from);
  }
}
