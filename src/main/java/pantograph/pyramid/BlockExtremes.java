package pantograph.pyramid;

import java.util.Arrays;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.rank.SortKeys;

/**
 * The highest or the lowest values. A cell holds a score, which is never negative and is highest
 * for the value that wins.
 */
final class BlockExtremes implements BlockTotals {
  /** Turns a sort key into the bits of its score, and back. */
  private final int flip;

  private final long scoreOfNan;
  private int[] keys = {};

  BlockExtremes(boolean highest, boolean spreadsNan) {
    flip = highest ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    // The lowest and the highest score both turn back into a NaN.
    scoreOfNan = spreadsNan ? 0xffffffffL : 0;
  }

  @Override
  public void addPixels(Row row, int count, long[][] cells) {
    if (keys.length <= count) {
      keys = new int[count + 1];
    }
    SortKeys.load(row, count, keys);
    keys[count] = keys[count - 1];
    if (row.pixels().type() == PixelType.FLOAT) {
      addFloats(cells[0]);
    } else if (cells.length == 1) {
      addBits(0, 0xffff, cells[0]);
    } else {
      for (int c = 0; c < cells.length; c++) {
        addBits(16 - 8 * c, 0xff, cells[c]);
      }
    }
  }

  private void addFloats(long[] cells) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = higher(cells[i], higher(floatScore(keys[2 * i]), floatScore(keys[2 * i + 1])));
    }
  }

  private void addBits(int shift, int mask, long[] cells) {
    for (int i = 0; i < cells.length; i++) {
      long pair =
          higher(score(keys[2 * i] >> shift & mask), score(keys[2 * i + 1] >> shift & mask));
      cells[i] = higher(cells[i], pair);
    }
  }

  private long floatScore(int key) {
    return SortKeys.isNan(key) ? scoreOfNan : score(key);
  }

  private long score(int key) {
    return Integer.toUnsignedLong(key ^ flip);
  }

  /** {@code Math.max} of longs is a branch, which noise would mispredict half of the time. */
  private static long higher(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> 63));
  }

  @Override
  public void addCells(long[] finer, long[] cells) {
    for (int i = 0; i < cells.length; i++) {
      long pair = higher(finer[2 * i], finer[Math.min(2 * i + 1, finer.length - 1)]);
      cells[i] = higher(cells[i], pair);
    }
  }

  @Override
  public void store(long[][] cells, int from, int to, long pixels, Pixels into) {
    Arrays.fill(keys, 0, to - from, 0);
    for (long[] channel : cells) {
      for (int i = from; i < to; i++) {
        keys[i - from] = keys[i - from] << 8 | ((int) channel[i] ^ flip);
      }
    }
    SortKeys.store(keys, to - from, into, from);
  }
}
