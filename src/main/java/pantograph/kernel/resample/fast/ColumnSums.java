package pantograph.kernel.resample.fast;

import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.weights.SeparableWeights;

/**
 * The sum of each column over the rows and planes of one result row. Rows are loaded as longs, and
 * the even and the odd samples of a word are added in lanes of twice their width.
 */
final class ColumnSums {
  /** A 16-bit lane holds the sum of this many bytes. */
  static final int MAX_ROWS = 257;

  final long[] even;
  final long[] odd;

  /** The width of a sample, and the mask of the low half of every lane. */
  final int bits;

  final long lowHalves;
  final int columns;

  private final SeparableWeights weights;
  private final RowReader[] window;
  private final RowLoops loops;

  ColumnSums(RowLoops loops, Raster source, SeparableWeights weights, int from, int to) {
    int left = weights.x.first(from);
    this.weights = weights;
    this.columns = weights.x.end(to - 1) - left;
    this.window = new RowReader[weights.z.maxTaps()];
    for (int i = 0; i < window.length; i++) {
      window[i] = source.open(left, left + columns);
    }
    this.loops = loops;
    this.even = new long[Words.longsFor(columns * source.type().bytesPerPixel())];
    this.odd = new long[even.length];
    this.bits = source.type() == PixelType.GRAY16 ? 16 : 8;
    this.lowHalves = RowLoops.lowHalves(source.type());
  }

  /** Returns the number of rows in the sums. */
  int sum(int plane, int y) {
    int z = plane % weights.z.result();
    int firstPlane = plane / weights.z.result() * weights.z.source();
    int top = weights.y.first(y);
    int bottom = weights.y.end(y);
    int rows = 0;
    for (int p = weights.z.first(z), end = weights.z.end(z); p < end; p++) {
      for (int k = top; k < bottom; k++) {
        Row row = window[p % window.length].view(firstPlane + p, k);
        loops.addToLanes(row, columns, rows++ == 0, even, odd);
      }
    }
    return rows;
  }
}
