package pantograph.kernel.resample.fast;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.weights.SeparableWeights;

/** Plain means of boxes of whole pixels, exactly: differences of the columns' running total. */
public final class BoxMeans extends RowReader {
  /** Up to this many pixels, multiplying by a reciprocal of 40 bits divides exactly. */
  private static final int MAX_PIXELS = 4096;

  private static final int RECIPROCAL_BITS = 40;

  /** The channels of RGB share a long. Totals may wrap around; their differences do not. */
  private static final int CHANNEL_BITS = 21;

  private static final long CHANNEL = (1L << CHANNEL_BITS) - 1;

  private final ColumnSums sums;
  private final int[] starts;

  /** Every box is this wide, except that the last one ends with the columns. */
  private final int box;

  /** At k, the sum of the columns before k. */
  private final long[] totals;

  public BoxMeans(Raster source, SeparableWeights weights, int from, int to) {
    super(source.type(), to - from);
    this.sums = new ColumnSums(source, weights, from, to);
    this.box = weights.x.maxTaps();
    this.totals = new long[sums.columns + Long.BYTES];
    this.starts = new int[to - from];
    for (int i = from; i < to; i++) {
      starts[i - from] = weights.x.first(i) - weights.x.first(from);
    }
  }

  public static boolean serves(SeparableWeights weights) {
    long rows = (long) weights.y.maxTaps() * weights.z.maxTaps();
    return weights.isBoxMean()
        && rows <= ColumnSums.MAX_ROWS
        && rows * weights.x.maxTaps() <= MAX_PIXELS;
  }

  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    int rows = sums.sum(plane, y);
    if (into.type() == PixelType.GRAY8) {
      totalBytes(sums.even, sums.odd, totals);
    } else if (into.type() == PixelType.GRAY16) {
      totalShorts(sums.even, sums.odd, totals);
    } else {
      totalColors(sums.even, sums.odd, totals);
    }
    int last = length() - 1;
    divide(0, last, box, rows, into, offset);
    divide(last, last + 1, sums.columns - starts[last], rows, into, offset);
  }

  private static void totalBytes(long[] even, long[] odd, long[] totals) {
    long total = 0;
    for (int i = 0; i < even.length; i++) {
      long a = even[i];
      long b = odd[i];
      totals[8 * i + 1] = total += a & 0xffff;
      totals[8 * i + 2] = total += b & 0xffff;
      totals[8 * i + 3] = total += a >>> 16 & 0xffff;
      totals[8 * i + 4] = total += b >>> 16 & 0xffff;
      totals[8 * i + 5] = total += a >>> 32 & 0xffff;
      totals[8 * i + 6] = total += b >>> 32 & 0xffff;
      totals[8 * i + 7] = total += a >>> 48;
      totals[8 * i + 8] = total += b >>> 48;
    }
  }

  private static void totalShorts(long[] even, long[] odd, long[] totals) {
    long total = 0;
    for (int i = 0; i < even.length; i++) {
      long a = even[i];
      long b = odd[i];
      totals[4 * i + 1] = total += a & 0xffffffffL;
      totals[4 * i + 2] = total += b & 0xffffffffL;
      totals[4 * i + 3] = total += a >>> 32;
      totals[4 * i + 4] = total += b >>> 32;
    }
  }

  private static void totalColors(long[] even, long[] odd, long[] totals) {
    long total = 0;
    for (int i = 0; i < even.length; i++) {
      long redBlue = even[i];
      long green = odd[i];
      totals[2 * i + 1] = total += spread(redBlue, green);
      totals[2 * i + 2] = total += spread(redBlue >>> 32, green >>> 32);
    }
  }

  private static long spread(long redBlue, long green) {
    return (redBlue >>> 16 & 0xffff) << (2 * CHANNEL_BITS)
        | (green & 0xffff) << CHANNEL_BITS
        | (redBlue & 0xffff);
  }

  private void divide(int from, int to, int width, int rows, Pixels into, int offset) {
    int count = width * rows;
    long half = count / 2;
    long reciprocal = (1L << RECIPROCAL_BITS) / count + 1;
    if (into.type() == PixelType.GRAY8) {
      byte[] out = into.bytes();
      for (int i = from; i < to; i++) {
        out[offset + i] = (byte) mean(sum(i, width), half, reciprocal);
      }
    } else if (into.type() == PixelType.GRAY16) {
      short[] out = into.shorts();
      for (int i = from; i < to; i++) {
        out[offset + i] = (short) mean(sum(i, width), half, reciprocal);
      }
    } else {
      int[] out = into.ints();
      for (int i = from; i < to; i++) {
        long sum = sum(i, width);
        out[offset + i] =
            PixelType.OPAQUE
                | mean(sum >>> (2 * CHANNEL_BITS), half, reciprocal) << 16
                | mean(sum >>> CHANNEL_BITS & CHANNEL, half, reciprocal) << 8
                | mean(sum & CHANNEL, half, reciprocal);
      }
    }
  }

  private long sum(int i, int width) {
    return totals[starts[i] + width] - totals[starts[i]];
  }

  private static int mean(long sum, long half, long reciprocal) {
    return (int) (((sum + half) * reciprocal) >>> RECIPROCAL_BITS);
  }
}
