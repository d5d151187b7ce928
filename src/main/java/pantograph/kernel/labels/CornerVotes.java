package pantograph.kernel.labels;

import java.util.Arrays;
import pantograph.kernel.Axis;
import pantograph.kernel.rank.SortKeys;

/**
 * The way of {@link Majority} where every result pixel lies between two source pixels on each axis.
 *
 * <p>A cell is the space between eight source pixels. Its distinct labels, and the corners that
 * each holds, are found once for all the result pixels in it. So the work follows neither the
 * number of labels nor their values.
 */
final class CornerVotes {
  private static final int ROWS = 4;
  private static final int CORNERS = 2 * ROWS;

  private final boolean ignoresNan;

  /** For each result pixel: the column left of it, that under its center, and the two shares. */
  private final int[] lefts;

  private final int[] centers;
  private final long[] leftShares;
  private final long[] rightShares;

  /** The labels of cell k are listed from {@code starts[k]} to {@code starts[k + 1]}. */
  private final int[] starts;

  private int[] labels = new int[CORNERS];

  /** For each listed label, a bit for each row of the left column, and then of the right. */
  private int[] corners = new int[CORNERS];

  /** The weight of each set of rows. */
  private final long[] weightOfRows = new long[1 << ROWS];

  CornerVotes(Axis x, Shares shares, int from, int to, boolean ignoresNan) {
    int left = x.first(from);
    this.ignoresNan = ignoresNan;
    this.starts = new int[x.end(to - 1) - left + 1];
    this.lefts = new int[to - from];
    this.centers = new int[to - from];
    this.leftShares = new long[to - from];
    this.rightShares = new long[to - from];
    for (int i = from; i < to; i++) {
      int first = x.first(i);
      lefts[i - from] = first - left;
      centers[i - from] = x.center(i) - left;
      leftShares[i - from] = shares.of(i, first);
      rightShares[i - from] = x.end(i) > first + 1 ? shares.of(i, first + 1) : 0;
    }
  }

  static boolean serves(Axis axis) {
    return axis.ticksCovered() == axis.ticksPerPixel();
  }

  /** Lists the labels of the cells between the first {@code rows} rows of keys. */
  void list(int[][] keys, int rows) {
    int count = 0;
    for (int k = 0, last = starts.length - 2; k <= last; k++) {
      if (labels.length < count + CORNERS) {
        labels = Arrays.copyOf(labels, 2 * labels.length);
        corners = Arrays.copyOf(corners, labels.length);
      }
      int right = Math.min(k + 1, last);
      int different = 0;
      for (int r = 0; r < rows; r++) {
        different |= (keys[r][k] ^ keys[0][k]) | (keys[r][right] ^ keys[0][k]);
      }
      for (int r = 0; different != 0 && r < rows; r++) {
        count = add(keys[r][k], 1 << r, starts[k], count);
        count = add(keys[r][right], 1 << (ROWS + r), starts[k], count);
      }
      starts[k + 1] = count;
    }
  }

  /** Gives a corner to a label of the cell that is listed last, and returns the list's new end. */
  private int add(int label, int corner, int start, int end) {
    for (int n = start; n < end; n++) {
      if (labels[n] == label) {
        corners[n] |= corner;
        return end;
      }
    }
    labels[end] = label;
    corners[end] = corner;
    return ignoresNan && SortKeys.isNan(label) ? end : end + 1;
  }

  /** Finds the winners of a result row. A cell of one label lists none, and the center stays. */
  void vote(long[] rowWeights, int rows, int[] central, int[] winners) {
    for (int set = 1; set < 1 << rows; set++) {
      weightOfRows[set] =
          weightOfRows[set & (set - 1)] + rowWeights[Integer.numberOfTrailingZeros(set)];
    }
    for (int i = 0; i < winners.length; i++) {
      int center = central[centers[i]];
      int start = starts[lefts[i]];
      int end = starts[lefts[i] + 1];
      winners[i] =
          start == end || (ignoresNan && SortKeys.isNan(center))
              ? center
              : winner(i, center, start, end);
    }
  }

  private int winner(int i, int center, int start, int end) {
    int winner = center;
    long most = 0;
    for (int n = start; n < end; n++) {
      long weight =
          leftShares[i] * weightOfRows[corners[n] & 15]
              + rightShares[i] * weightOfRows[corners[n] >> ROWS];
      if (weight == most && winner != center && (labels[n] == center || labels[n] < winner)) {
        winner = labels[n];
      }
      // Without a branch, which the processor could not foresee along an outline.
      winner ^= (winner ^ labels[n]) & (int) ((most - weight) >> 63);
      most = Math.max(most, weight);
    }
    return winner;
  }
}
