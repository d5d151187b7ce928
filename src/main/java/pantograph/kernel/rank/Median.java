package pantograph.kernel.rank;

import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/**
 * The lower or upper median of each block, for any type. All small, whole blocks of a row are
 * sorted together by a network. The others, and those with a NaN, are searched one by one.
 */
final class Median extends BlockReduction {
  private static final int MAX_NETWORK = 128;

  private final boolean upper;
  private final boolean spreadNan;

  Median(Raster source, Axis x, Axis y, Axis z, boolean upper, boolean spreadNan) {
    super(source, x, y, z);
    this.upper = upper;
    this.spreadNan = spreadNan;
  }

  @Override
  public RowReader open(int from, int to) {
    return new MedianReader(from, to);
  }

  private int middleOf(int count) {
    return (upper ? count : count - 1) / 2;
  }

  private final class MedianReader extends BlockReader {
    private final int blockWidth = Math.min(x.block(), columns);
    private final int[] medians = new int[length()];
    private int[][] keys = {};
    private int[][] sorted = {};
    private int[] values = {};

    MedianReader(int from, int to) {
      super(from, to);
    }

    @Override
    public void read(int plane, int row, Pixels into, int offset) {
      keys = keysUnder(plane, row, keys);
      int rows = rowsUnder(plane, row);
      int size = Math.multiplyExact(rows, blockWidth);
      if (values.length < size) {
        values = new int[size];
      }
      for (int i = size <= MAX_NETWORK ? sortWholeBlocks(rows, size) : 0; i < length(); i++) {
        medians[i] = search(i, rows);
      }
      SortKeys.store(medians, length(), into, offset);
    }

    /** Returns the number of blocks that it did. */
    private int sortWholeBlocks(int rows, int size) {
      int whole = columns / blockWidth;
      if (sorted.length <= size) {
        sorted = new int[size + 1][whole];
      }
      for (int k = 0; k < size; k++) {
        int[] row = keys[k / blockWidth];
        SortKeys.gather(row, k % blockWidth, whole * blockWidth, blockWidth, sorted[k]);
      }
      SortingNetwork.sort(
          type() == PixelType.RGB ? MinMax.BYTES : MinMax.INTS, sorted, size, whole);
      System.arraycopy(sorted[middleOf(size)], 0, medians, 0, whole);
      if (type() == PixelType.FLOAT) {
        for (int i = 0; i < whole; i++) {
          if (SortKeys.isNan(sorted[0][i]) || SortKeys.isNan(sorted[size - 1][i])) {
            medians[i] = search(i, rows);
          }
        }
      }
      return whole;
    }

    private int search(int block, int rows) {
      if (type() != PixelType.RGB) {
        return search(block, rows, -1);
      }
      return search(block, rows, 0xff0000)
          | search(block, rows, 0xff00)
          | search(block, rows, 0xff);
    }

    private int search(int block, int rows, int channelMask) {
      int left = block * blockWidth;
      int right = left + Math.min(blockWidth, columns - left);
      int count = 0;
      for (int r = 0; r < rows; r++) {
        for (int k = left; k < right; k++) {
          int key = keys[r][k] & channelMask;
          if (!SortKeys.isNan(key)) {
            values[count++] = key;
          } else if (spreadNan) {
            return key;
          }
        }
      }
      return count == 0 ? keys[0][left] : select(values, count, middleOf(count));
    }
  }

  /**
   * The value that sorting would put at {@code index}. Each pass keeps the values on one side of
   * the middle of their range, so no order of the input is slow.
   */
  private static int select(int[] values, int count, int index) {
    int left = count;
    int wanted = index;
    while (true) {
      int low = values[0];
      int high = values[0];
      for (int i = 1; i < left; i++) {
        low = Math.min(low, values[i]);
        high = Math.max(high, values[i]);
      }
      if (wanted == 0 || low == high) {
        return low;
      }
      long middle = ((long) low + high) >> 1;
      int above = 0;
      for (int i = 0; i < left; i++) {
        above += (int) ((middle - values[i]) >>> 63);
      }
      int below = left - above;
      int keepBelow = wanted < below ? 1 : 0;
      int kept = 0;
      for (int i = 0; i < left; i++) {
        int value = values[i];
        values[kept] = value;
        kept += (int) ((middle - value) >>> 63) ^ keepBelow;
      }
      wanted -= keepBelow == 1 ? 0 : below;
      left = kept;
    }
  }
}
