package pantograph.kernel.resample;

import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Raster;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.weights.SeparableWeights;
import pantograph.kernel.resample.weights.Weights;

/** Arranges the passes of a separable filter, one for each axis that changes, in the best order. */
final class Passes {
  /** Wider filters read rows again rather than keep them, so that memory follows the width. */
  private static final int MAX_CACHED_ROWS = 64;

  private final Weights x;
  private final Weights y;
  private final Weights z;

  Passes(SeparableWeights weights) {
    this.x = weights.x;
    this.y = weights.y;
    this.z = weights.z;
  }

  /** The gathering pass along X is the slow one, so it goes where it sees the fewest rows. */
  <L> Lines<L> open(Arithmetic<L> arithmetic, Raster source, int from, int to) {
    if (y.result() > y.source()) {
      return new VerticalPass<>(arithmetic, beforeY(arithmetic, source, from, to), y, to - from);
    }
    int left = x.first(from);
    int right = x.end(to - 1);
    Lines<L> lines;
    if (addingRowsPays(source) && arithmetic.addsRowsOf(source.type())) {
      lines = new FusedVerticalReduction<>(arithmetic, source.open(left, right), y);
    } else {
      lines = alongZ(arithmetic, source, left, right);
      if (!y.isIdentity()) {
        LineCache<L> rows = cached(arithmetic, lines, right - left, source);
        lines = new VerticalPass<>(arithmetic, rows, y, right - left);
      }
    }
    return alongX(arithmetic, lines, from, to);
  }

  /** The source's rows, filtered along Z and X. */
  <L> LineCache<L> beforeY(Arithmetic<L> arithmetic, Raster source, int from, int to) {
    Lines<L> lines = alongZ(arithmetic, source, x.first(from), x.end(to - 1));
    return cached(arithmetic, alongX(arithmetic, lines, from, to), to - from, source);
  }

  /** Reading and converting a row again must cost little, and be needed for few rows. */
  private boolean addingRowsPays(Raster source) {
    return Acceleration.isVectorised()
        && source instanceof ArrayRaster
        && z.isIdentity()
        && y.result() < y.source()
        && (long) y.maxTaps() * y.result() <= 2L * y.source();
  }

  private <L> Lines<L> alongZ(Arithmetic<L> arithmetic, Raster source, int left, int right) {
    return z.isIdentity()
        ? arithmetic.load(source.open(left, right))
        : new DepthPass<>(arithmetic, source, z, left, right);
  }

  private <L> Lines<L> alongX(Arithmetic<L> arithmetic, Lines<L> lines, int from, int to) {
    return x.isIdentity() ? lines : new HorizontalPass<>(arithmetic, lines, x, from, to);
  }

  private <L> LineCache<L> cached(
      Arithmetic<L> arithmetic, Lines<L> lines, int length, Raster source) {
    int shared = y.maxTaps() - y.source() / y.result();
    int room = source.isSequential() ? shared : Math.min(shared, MAX_CACHED_ROWS);
    return new LineCache<>(arithmetic, lines, length, Math.max(2, room));
  }
}
