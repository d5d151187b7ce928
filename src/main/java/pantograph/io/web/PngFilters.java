package pantograph.io.web;

import java.util.Arrays;
import pantograph.io.common.Failures;

/**
 * PNG's row filters, which store each byte as its difference from a prediction. Rows are given with
 * one pixel of zeros in front, and {@code step} is the number of bytes in a pixel.
 */
final class PngFilters {
  static final int NONE = 0;
  private static final int SUB = 1;
  private static final int UP = 2;
  private static final int AVERAGE = 3;
  private static final int PAETH = 4;

  /** A filter is chosen by every so many bytes. No pixel's length is a multiple of this. */
  private static final int SAMPLING = 5;

  private PngFilters() {}

  static void undo(int filter, byte[] row, byte[] above, int step) {
    switch (filter) {
      case NONE:
        break;
      case SUB:
        for (int i = step; i < row.length; i++) {
          row[i] = (byte) (row[i] + row[i - step]);
        }
        break;
      case UP:
        for (int i = step; i < row.length; i++) {
          row[i] = (byte) (row[i] + above[i]);
        }
        break;
      case AVERAGE:
        for (int i = step; i < row.length; i++) {
          row[i] = (byte) (row[i] + average(row[i - step], above[i]));
        }
        break;
      case PAETH:
        undoPaeth(row, above, step);
        break;
      default:
        throw Failures.damaged("a row has an unknown filter");
    }
  }

  private static void undoPaeth(byte[] row, byte[] above, int step) {
    for (int i = step; i < row.length; i++) {
      row[i] = (byte) (row[i] + paeth(row[i - step], above[i], above[i - step]));
    }
  }

  /** The filter that leaves the smallest differences. {@code above} is null if it is not known. */
  static int best(byte[] row, byte[] above, int step) {
    if (above == null) {
      return SUB;
    }
    if (Arrays.equals(row, above)) {
      return UP;
    }
    long[] sums = new long[PAETH + 1];
    for (int i = step, stride = row.length < 1024 ? 1 : SAMPLING; i < row.length; i += stride) {
      sums[NONE] += Math.abs(row[i]);
      sums[SUB] += Math.abs((byte) (row[i] - row[i - step]));
      sums[UP] += Math.abs((byte) (row[i] - above[i]));
      sums[AVERAGE] += Math.abs((byte) (row[i] - average(row[i - step], above[i])));
      sums[PAETH] += Math.abs((byte) (row[i] - paeth(row[i - step], above[i], above[i - step])));
    }
    int best = UP;
    for (int filter = NONE; filter <= PAETH; filter++) {
      best = sums[filter] < sums[best] ? filter : best;
    }
    return best;
  }

  /** Writes the filter's number and then the filtered row, without the zeros in front. */
  static void apply(int filter, byte[] row, byte[] above, int step, byte[] into, int offset) {
    into[offset] = (byte) filter;
    int shift = offset + 1 - step;
    switch (filter) {
      case NONE:
        System.arraycopy(row, step, into, offset + 1, row.length - step);
        break;
      case SUB:
        for (int i = step; i < row.length; i++) {
          into[shift + i] = (byte) (row[i] - row[i - step]);
        }
        break;
      case UP:
        for (int i = step; i < row.length; i++) {
          into[shift + i] = (byte) (row[i] - above[i]);
        }
        break;
      case AVERAGE:
        for (int i = step; i < row.length; i++) {
          into[shift + i] = (byte) (row[i] - average(row[i - step], above[i]));
        }
        break;
      default:
        for (int i = step; i < row.length; i++) {
          into[shift + i] = (byte) (row[i] - paeth(row[i - step], above[i], above[i - step]));
        }
    }
  }

  private static int average(byte left, byte up) {
    return ((left & 0xff) + (up & 0xff)) >> 1;
  }

  /**
   * The neighbor that is nearest to left + up - corner. Masks stand in for unpredictable branches.
   */
  private static int paeth(byte left, byte up, byte corner) {
    int across = (left & 0xff) - (corner & 0xff);
    int down = (up & 0xff) - (corner & 0xff);
    int fromLeft = Math.abs(down);
    int fromUp = Math.abs(across);
    int upWins = (fromUp - fromLeft) >> 31;
    int nearer = left ^ ((left ^ up) & upWins);
    int distance = fromLeft ^ ((fromLeft ^ fromUp) & upWins);
    return nearer ^ ((nearer ^ corner) & ((Math.abs(across + down) - distance) >> 31));
  }
}
