package pantograph.kernel.resample.fast;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.loops.RowLoops;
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

  /** Where every box starts with a long, the columns of a long are totaled as one unit. */
  private final int columnsPerUnit;

  /** At k, the sum of the units before k. */
  private final long[] totals;

  public BoxMeans(RowLoops loops, Raster source, SeparableWeights weights, int from, int to) {
    super(source.type(), to - from);
    this.sums = new ColumnSums(loops, source, weights, from, to);
    this.box = weights.x.maxTaps();
    int perLong = Long.BYTES / source.type().bytesPerPixel();
    boolean aligned = SeparableWeights.alignedBlock(weights.x) == box && box % perLong == 0;
    boolean lanesSuffice =
        (long) weights.y.maxTaps() * weights.z.maxTaps() * perLong <= ColumnSums.MAX_ROWS;
    this.columnsPerUnit = aligned && lanesSuffice ? perLong : 1;
    this.totals = new long[sums.columns / columnsPerUnit + Long.BYTES];
    this.starts = new int[to - from];
    for (int i = from; i < to; i++) {
      starts[i - from] = (weights.x.first(i) - weights.x.first(from)) / columnsPerUnit;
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
    if (columnsPerUnit > 1) {
      totalLongs(into.type());
    } else if (into.type() == PixelType.GRAY8) {
      totalBytes(sums.even, sums.odd, totals);
    } else if (into.type() == PixelType.GRAY16) {
      totalShorts(sums.even, sums.odd, totals);
    } else {
      totalColors(sums.even, sums.odd, totals);
    }
    int last = length() - 1;
    divide(0, last, box, rows, into, offset);
    divide(last, last + 1, sums.columns - starts[last] * columnsPerUnit, rows, into, offset);
  }

  private void totalLongs(PixelType type) {
    long[] even = sums.even;
    long[] odd = sums.odd;
    long total = 0;
    if (type == PixelType.RGB) {
      for (int i = 0; i < even.length; i++) {
        totals[i + 1] = total += spread(even[i] + (even[i] >>> 32), odd[i] + (odd[i] >>> 32));
      }
      return;
    }
    // Multiplying by a one in every lane adds all the lanes in the highest.
    long ones = type == PixelType.GRAY8 ? 0x0001000100010001L : 0x0000000100000001L;
    int shift = Long.SIZE - 2 * sums.bits;
    for (int i = 0; i < even.length; i++) {
      totals[i + 1] = total += ((even[i] + odd[i]) * ones) >>> shift;
    }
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
    int units = (width - 1) / columnsPerUnit + 1;
    long half = count / 2;
    long reciprocal = (1L << RECIPROCAL_BITS) / count + 1;
    if (into.type() == PixelType.GRAY8) {
      byte[] out = into.bytes();
      for (int i = from; i < to; i++) {
        out[offset + i] = (byte) mean(sum(i, units), half, reciprocal);
      }
    } else if (into.type() == PixelType.GRAY16) {
      short[] out = into.shorts();
      for (int i = from; i < to; i++) {
        out[offset + i] = (short) mean(sum(i, units), half, reciprocal);
      }
    } else {
      int[] out = into.ints();
      for (int i = from; i < to; i++) {
        long sum = sum(i, units);
        out[offset + i] =
            PixelType.OPAQUE
                | mean(sum >>> (2 * CHANNEL_BITS), half, reciprocal) << 16
                | mean(sum >>> CHANNEL_BITS & CHANNEL, half, reciprocal) << 8
                | mean(sum & CHANNEL, half, reciprocal);
      }
    }
  }

  private long sum(int i, int units) {
    return totals[starts[i] + units] - totals[starts[i]];
  }

  private static int mean(long sum, long half, long reciprocal) {
    return (int) (((sum + half) * reciprocal) >>> RECIPROCAL_BITS);
  }
}
