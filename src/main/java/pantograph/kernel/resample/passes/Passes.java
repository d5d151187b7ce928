package pantograph.kernel.resample.passes;

import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Raster;
import pantograph.kernel.resample.weights.SeparableWeights;
import pantograph.kernel.resample.weights.Weights;

/** Arranges the passes of a separable filter, one for each axis that changes, in the best order. */
public final class Passes<L> implements LineSource<L> {
  /** A reduction whose neighboring result rows share more source rows than this accumulates. */
  private static final int MAX_CACHED_ROWS = 32;

  private final Arithmetic<L> arithmetic;
  private final Weights x;
  private final Weights y;
  private final LineSource<L> afterZ;

  /** The source, if the pass along Y may read its rows directly; else null. */
  private final Raster directSource;

  public Passes(Arithmetic<L> arithmetic, Raster source, SeparableWeights weights) {
    this(
        arithmetic,
        weights,
        alongZ(arithmetic, source, weights.z),
        weights.z.isIdentity() ? source : null);
  }

  /** Applies the weights along X and Y to lines that have been filtered along Z already. */
  public Passes(Arithmetic<L> arithmetic, LineSource<L> afterZ, SeparableWeights weights) {
    this(arithmetic, weights, afterZ, null);
  }

  private Passes(
      Arithmetic<L> arithmetic,
      SeparableWeights weights,
      LineSource<L> afterZ,
      Raster directSource) {
    this.arithmetic = arithmetic;
    this.x = weights.x;
    this.y = weights.y;
    this.afterZ = afterZ;
    this.directSource = directSource;
  }

  private static <L> LineSource<L> alongZ(Arithmetic<L> arithmetic, Raster source, Weights z) {
    return (from, to) ->
        z.isIdentity()
            ? arithmetic.load(source.open(from, to))
            : new DepthPass<>(arithmetic, source, z, from, to);
  }

  /** The pass along X is the slowest, so it goes where it sees the fewest rows. */
  @Override
  public Lines<L> open(int from, int to) {
    if (y.pitch() < 1) {
      return new VerticalPass<>(arithmetic, beforeY(from, to), y, to - from);
    }
    return alongX(reducedAlongY(x.first(from), x.end(to - 1)), from, to);
  }

  /** The source's rows, filtered along Z and X. */
  public LineCache<L> beforeY(int from, int to) {
    return cached(alongX(afterZ.open(x.first(from), x.end(to - 1)), from, to), to - from);
  }

  private Lines<L> reducedAlongY(int left, int right) {
    if (fusingPays()) {
      return new FusedVerticalReduction<>(arithmetic, directSource.open(left, right), y);
    }
    Lines<L> lines = afterZ.open(left, right);
    if (y.isIdentity()) {
      return lines;
    }
    return sharedRows() > MAX_CACHED_ROWS && y.pitch() > 1
        ? new AccumulatingVerticalPass<>(arithmetic, lines, y, right - left)
        : new VerticalPass<>(arithmetic, cached(lines, right - left), y, right - left);
  }

  /** Reading and converting a row again must cost little, and be needed for few rows. */
  private boolean fusingPays() {
    return directSource instanceof ArrayRaster
        && arithmetic.addsRowsOf(directSource.type())
        && y.pitch() > 1
        && y.maxTaps() <= 2 * y.pitch();
  }

  private Lines<L> alongX(Lines<L> lines, int from, int to) {
    return x.isIdentity() ? lines : new HorizontalPass<>(arithmetic, lines, x, from, to);
  }

  private LineCache<L> cached(Lines<L> lines, int length) {
    return new LineCache<>(() -> arithmetic.newLine(length), lines, Math.max(2, sharedRows()));
  }

  /** The most source rows that two neighboring result rows have in common. */
  private int sharedRows() {
    return y.maxTaps() - (int) y.pitch();
  }
}
