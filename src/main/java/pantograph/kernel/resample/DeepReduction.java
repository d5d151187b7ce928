package pantograph.kernel.resample;

import java.util.function.BiFunction;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.depth.DepthAccumulator;
import pantograph.kernel.resample.fast.BoxMeans;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.passes.AccumulatingDepthPass;
import pantograph.kernel.resample.passes.Arithmetic;
import pantograph.kernel.resample.passes.LineSource;
import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.passes.Passes;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.SeparableWeights;
import pantograph.kernel.resample.weights.Weights;

/**
 * The way of {@link Resampled} where many planes lie under a result slice and readers are costly:
 * it accumulates along Z, and gives the same pixels.
 *
 * <p>Where the result is exact in any order, each plane is reduced along X and Y first, and the
 * running sums have the size of a result plane. Otherwise rounding depends on the order, so Z stays
 * first, and the sums have the size of a source plane.
 */
final class DeepReduction {
  /** Up to this many pixels in a block, {@link DoubleLineReader} rounds their mean exactly. */
  private static final double MAX_EXACT_PIXELS = 1e6;

  private final Raster source;
  private final SeparableWeights weights;
  private final Treatment treatment;
  private final PixelType type;
  private DepthAccumulator<?> accumulator;
  private final BiFunction<Integer, Integer, RowReader> readers;

  DeepReduction(Raster source, SeparableWeights weights, Treatment treatment, boolean inFloats) {
    this.source = source;
    this.weights = weights;
    this.treatment = treatment;
    this.type = treatment.resultType(source.type());
    if (isExactInAnyOrder()) {
      readers = withDepthLast();
    } else if (inFloats) {
      readers = inFloats();
    } else {
      readers =
          source.type() == PixelType.FLOAT && !treatment.spreadsNan ? ignoringNan() : inDoubles();
    }
  }

  /** Neighboring slices may share a plane at their border, but no more: it would be read again. */
  static boolean serves(Weights z, Treatment treatment) {
    if (z.result() >= z.source()
        || z.pitch() <= 1
        || z.support() != z
        || treatment.rounding != null) {
      return false;
    }
    int middle = z.result() / 2;
    return z.isBox() || middle == 0 || z.end(middle - 1) - z.first(middle) <= 1;
  }

  boolean savesMemory(int from, int to) {
    return accumulator.savesMemory((double) (to - from) / weights.x.result());
  }

  long bytesHeldPerReader() {
    return accumulator.bytesHeldPerReader();
  }

  RowReader open(int from, int to) {
    return readers.apply(from, to);
  }

  private boolean isExactInAnyOrder() {
    if (source.type() == PixelType.FLOAT || treatment.transfer != null) {
      return false;
    }
    if (!treatment.isPlain(source.type())) {
      return addsWholePixels(weights.x) && addsWholePixels(weights.y) && addsWholePixels(weights.z);
    }
    double pixels = (double) weights.x.maxTaps() * weights.y.maxTaps() * weights.z.maxTaps();
    return BoxMeans.serves(weights) || (weights.isBlockMean() && pixels <= MAX_EXACT_PIXELS);
  }

  private static boolean addsWholePixels(Weights axis) {
    return axis.sums() && axis.total(0) == 1;
  }

  private BiFunction<Integer, Integer, RowReader> withDepthLast() {
    DoubleArithmetic doubles = new DoubleArithmetic(type.channels(), null);
    SeparableWeights inPlane =
        new SeparableWeights(weights.x, weights.y, Filters.identity(source.depth()));
    LineSource<double[][]> sums =
        accumulated(
            doubles,
            new Passes<>(doubles, source, inPlane),
            weights.x.result(),
            weights.y.result(),
            type.channels() * Double.BYTES);
    return (from, to) -> new DoubleLineReader(sums.open(from, to), type, null, to - from);
  }

  private BiFunction<Integer, Integer, RowReader> inFloats() {
    FloatArithmetic floats =
        new FloatArithmetic(Acceleration.portable(), type.channels(), treatment.transfer);
    Passes<float[][]> passes =
        new Passes<>(floats, sumsOfSource(floats, type.channels() * Float.BYTES), weights);
    return (from, to) -> floats.rows(passes.open(from, to), type, to - from, weights.leavesRange());
  }

  private BiFunction<Integer, Integer, RowReader> inDoubles() {
    DoubleArithmetic doubles = new DoubleArithmetic(type.channels(), treatment.transfer);
    Passes<double[][]> passes =
        new Passes<>(doubles, sumsOfSource(doubles, type.channels() * Double.BYTES), weights);
    return (from, to) ->
        new DoubleLineReader(passes.open(from, to), type, treatment.transfer, to - from);
  }

  /** One masked sum serves both the plain result and its repair, so the planes are read once. */
  private BiFunction<Integer, Integer, RowReader> ignoringNan() {
    MaskedArithmetic masked = new MaskedArithmetic();
    LineSource<double[][]> sums = sumsOfSource(masked, 2 * Double.BYTES);
    Passes<double[][]> plain =
        new Passes<>(new DoubleArithmetic(1, null), masked.unmasked(sums, weights.z), weights);
    return (from, to) -> {
      Lines<double[][]> lines =
          new IgnoringNan(
              plain.open(from, to), weights, each -> new Passes<>(masked, sums, each), from, to);
      return new DoubleLineReader(lines, type, treatment.transfer, to - from);
    };
  }

  private <L> LineSource<L> sumsOfSource(Arithmetic<L> arithmetic, int bytesPerPixel) {
    LineSource<L> planes = (from, to) -> arithmetic.load(source.open(from, to));
    return accumulated(arithmetic, planes, source.width(), source.height(), bytesPerPixel);
  }

  private <L> LineSource<L> accumulated(
      Arithmetic<L> arithmetic, LineSource<L> planes, int width, int height, int bytesPerPixel) {
    DepthAccumulator<L> sums =
        new DepthAccumulator<>(source, weights.z.maxTaps(), width, height, bytesPerPixel);
    accumulator = sums;
    return new AccumulatingDepthPass<>(arithmetic, planes, weights.z, sums);
  }
}
