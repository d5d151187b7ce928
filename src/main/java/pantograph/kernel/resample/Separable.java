package pantograph.kernel.resample;

import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Raster;
import pantograph.kernel.resample.weights.Weights;

/** The weights of the three axes, and the order in which they are applied. */
final class Separable {
  /** Wider filters read rows again rather than keep them, so that memory follows the width. */
  private static final int MAX_CACHED_ROWS = 64;

  final Weights x;
  final Weights y;
  final Weights z;

  Separable(Weights x, Weights y, Weights z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  Separable support() {
    return new Separable(x.support(), y.support(), z.support());
  }

  boolean overshoots() {
    return x.overshoots() || y.overshoots() || z.overshoots();
  }

  boolean isBoxMean() {
    return x.isBox() && y.isBox() && z.isBox();
  }

  /** Whether all blocks are whole, of 2, 4 ... 64 pixels: floats hold such 16-bit means exactly. */
  boolean isDyadicMean() {
    double pixels = (double) x.wholeBlock() * y.wholeBlock() * z.wholeBlock();
    return pixels <= 64 && Integer.bitCount((int) pixels) == 1;
  }

  boolean isBlockMean() {
    return x.block() > 0 && y.block() > 0 && z.block() > 0;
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
      lines = new AddedRows<>(arithmetic, source.open(left, right), y);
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
