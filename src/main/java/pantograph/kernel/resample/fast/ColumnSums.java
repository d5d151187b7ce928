package pantograph.kernel.resample.fast;

import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;
import pantograph.kernel.resample.loops.Acceleration;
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
  private final long[] words;

  ColumnSums(Raster source, SeparableWeights weights, int from, int to) {
    int left = weights.x.first(from);
    this.weights = weights;
    this.columns = weights.x.end(to - 1) - left;
    this.window = new RowReader[weights.z.maxTaps()];
    for (int i = 0; i < window.length; i++) {
      window[i] = source.open(left, left + columns);
    }
    this.words = new long[Words.longsFor(columns * source.type().bytesPerPixel())];
    this.even = new long[words.length];
    this.odd = new long[words.length];
    this.bits = source.type() == PixelType.GRAY16 ? 16 : 8;
    this.lowHalves = bits == 16 ? 0x0000ffff0000ffffL : 0x00ff00ff00ff00ffL;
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
        Words.load(row.pixels(), row.offset(), columns, words);
        if (rows++ == 0) {
          set(words, bits, lowHalves, even, odd);
        } else {
          add(words, bits, lowHalves, even, odd);
        }
      }
    }
    Acceleration.count((long) rows * columns);
    return rows;
  }

  private static void set(long[] words, int bits, long mask, long[] even, long[] odd) {
    for (int i = 0; i < words.length; i++) {
      long word = words[i];
      even[i] = word & mask;
      odd[i] = word >>> bits & mask;
    }
  }

  private static void add(long[] words, int bits, long mask, long[] even, long[] odd) {
    for (int i = 0; i < words.length; i++) {
      long word = words[i];
      even[i] += word & mask;
      odd[i] += word >>> bits & mask;
    }
  }
}
