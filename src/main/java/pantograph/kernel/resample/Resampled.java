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
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.passes.LineCache;
import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.passes.Passes;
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
    long sourcePixels =
        Math.round(weights.y.pitch() * height()) * (weights.x.end(to - 1) - weights.x.first(from));
    long pixelsPerRow = Math.max(to - from, sourcePixels / height()) * weights.z.maxTaps();
    boolean addsBlocks = treatment.isPlain(source.type()) && BoxMeans.serves(weights);
    return Acceleration.open(
        source, type(), addsBlocks, pixelsPerRow, loops -> open(loops, from, to));
  }

  RowReader open(RowLoops loops, int from, int to) {
    if (treatment.isPlain(source.type())) {
      // The portable loops halve grays no faster than the sums of columns do.
      if (Mean2x2.serves(weights, false) && (loops.isVectorized() || type() == PixelType.RGB)) {
        return Mean2x2.ofWholeNumbers(loops, source, from, to);
      }
      if (HalvingMeans.serves(weights)) {
        return new HalvingMeans(loops, source, weights, from, to);
      }
      if (BoxMeans.serves(weights)) {
        return new BoxMeans(loops, source, weights, from, to);
      }
      if (LinearBy2Or4.serves(type(), weights)) {
        return new LinearBy2Or4(source, weights, from, to);
      }
    } else if (type() == PixelType.RGB
        && treatment.transfer == Transfer.srgb()
        && Mean2x2.serves(weights, true)) {
      return Mean2x2.ofLight(source, from, to);
    } else if (treatment.isPlainFloat(source.type()) && Mean2x2.serves(weights, false)) {
      return Mean2x2.ofFloats(source, treatment.spreadsNan, from, to);
    }
    return floatsSuffice() ? openInFloats(loops, from, to) : openInDoubles(loops, from, to);
  }

  RowReader openInFloats(RowLoops loops, int from, int to) {
    FloatArithmetic floats = new FloatArithmetic(loops, type().channels(), treatment.transfer);
    if (treatment.isPlain(source.type()) && weights.y.pitch() < 1) {
      LineCache<float[][]> rows = new Passes<>(floats, source, weights).beforeY(from, to);
      return new FusedVerticalInterpolation(loops, floats, rows, weights, type(), to - from);
    }
    Lines<float[][]> lines = new Passes<>(floats, source, weights).open(from, to);
    boolean down = treatment.rounding == Rounding.DOWN;
    return floats.rows(
        down ? FloatArithmetic.lowered(lines) : lines, type(), to - from, weights.leavesRange());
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
  RowReader openInDoubles(RowLoops loops, int from, int to) {
    DoubleArithmetic doubles = new DoubleArithmetic(loops, type().channels(), treatment.transfer);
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
