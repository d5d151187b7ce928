package pantograph.kernel.resample;

import java.util.Arrays;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** Means of whole blocks in integer arithmetic: first the sums of columns, then of their runs. */
final class BlockMeans extends RowReader {
  /** A 16-bit lane holds the sum of this many bytes. */
  private static final int MAX_ROWS = 257;

  /** Up to this many pixels, multiplying by a reciprocal of 40 bits divides exactly. */
  private static final int MAX_PIXELS = 4096;

  private static final int RECIPROCAL_BITS = 40;

  private final Separable weights;
  private final RowReader[] window;
  private final Lanes[] lanes;
  private final int columns;
  private final int[] words;
  private final int[] even;
  private final int[] odd;

  /** For each channel, the sum of each column, and then the mean of each block. */
  private final int[][] sums;

  private BlockMeans(Raster source, Separable weights, int from, int to) {
    super(source.type(), to - from);
    int left = weights.x.first(from);
    this.weights = weights;
    this.columns = weights.x.end(to - 1) - left;
    this.window = new RowReader[weights.z.maxTaps()];
    this.lanes = new Lanes[window.length];
    for (int i = 0; i < window.length; i++) {
      window[i] = source.open(left, left + columns);
      lanes[i] = new Lanes();
    }
    this.words = new int[Lanes.wordsFor(source.type(), columns)];
    this.even = new int[words.length];
    this.odd = new int[words.length];
    this.sums = new int[source.type().channels()][columns + 3];
  }

  static boolean serves(Separable weights) {
    long rows = (long) weights.y.block() * weights.z.block();
    return weights.isBlockMean() && rows <= MAX_ROWS && rows * weights.x.block() <= MAX_PIXELS;
  }

  static RowReader open(Raster source, Separable weights, int from, int to) {
    return new BlockMeans(source, weights, from, to);
  }

  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    PixelType type = into.type();
    int rows = sumColumns(type, plane, y);
    int block = weights.x.block();
    int whole = columns / block;
    for (int[] channel : sums) {
      average(channel, 0, whole, block, rows, 0);
      if (whole < length()) {
        average(channel, whole, whole + 1, columns - whole * block, rows, whole * block);
      }
    }
    store(into, offset);
  }

  /** Returns the number of rows in the sums. */
  private int sumColumns(PixelType type, int plane, int y) {
    int z = plane % weights.z.result();
    int firstPlane = plane / weights.z.result() * weights.z.source() + weights.z.first(z);
    int planes = weights.z.end(z) - weights.z.first(z);
    int top = weights.y.first(y);
    int bottom = weights.y.end(y);
    if (type == PixelType.GRAY16) {
      Arrays.fill(sums[0], 0);
    } else {
      Arrays.fill(even, 0);
      Arrays.fill(odd, 0);
    }
    for (int p = 0; p < planes; p++) {
      for (int k = top; k < bottom; k++) {
        Row row = window[p].view(firstPlane + p, k);
        if (type == PixelType.GRAY16) {
          add(row.pixels().shorts(), row.offset(), sums[0], columns);
        } else {
          lanes[p].load(row, columns, words);
          add(words, even, odd);
        }
      }
    }
    if (type == PixelType.GRAY8) {
      unpackGrays(even, odd, sums[0]);
    } else if (type == PixelType.RGB) {
      unpackColors(even, odd, sums[0], sums[1], sums[2]);
    }
    return planes * (bottom - top);
  }

  private static void add(short[] row, int offset, int[] sums, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] += row[offset + i] & 0xffff;
    }
  }

  private static void add(int[] words, int[] even, int[] odd) {
    for (int i = 0; i < words.length; i++) {
      even[i] += words[i] & Lanes.LOW_BYTES;
      odd[i] += words[i] >>> 8 & Lanes.LOW_BYTES;
    }
  }

  private static void unpackGrays(int[] even, int[] odd, int[] sums) {
    for (int i = 0; i < even.length; i++) {
      sums[4 * i] = even[i] & 0xffff;
      sums[4 * i + 1] = odd[i] & 0xffff;
      sums[4 * i + 2] = even[i] >>> 16;
      sums[4 * i + 3] = odd[i] >>> 16;
    }
  }

  private static void unpackColors(int[] even, int[] odd, int[] red, int[] green, int[] blue) {
    for (int i = 0; i < even.length; i++) {
      red[i] = even[i] >>> 16;
      green[i] = odd[i] & 0xffff;
      blue[i] = even[i] & 0xffff;
    }
  }

  /** In place: block i is written at or before the first column that it reads. */
  private static void average(int[] sums, int from, int to, int block, int rows, int column) {
    int count = block * rows;
    long reciprocal = (1L << RECIPROCAL_BITS) / count + 1;
    int k = column;
    for (int i = from; i < to; i++) {
      int sum = count / 2;
      for (int end = k + block; k < end; k++) {
        sum += sums[k];
      }
      sums[i] = (int) ((sum * reciprocal) >>> RECIPROCAL_BITS);
    }
  }

  private void store(Pixels into, int offset) {
    int[] means = sums[0];
    for (int i = 0; i < length(); i++) {
      if (into.type() == PixelType.GRAY8) {
        into.bytes()[offset + i] = (byte) means[i];
      } else if (into.type() == PixelType.GRAY16) {
        into.shorts()[offset + i] = (short) means[i];
      } else {
        into.ints()[offset + i] = PixelType.OPAQUE | means[i] << 16 | sums[1][i] << 8 | sums[2][i];
      }
    }
  }
}
