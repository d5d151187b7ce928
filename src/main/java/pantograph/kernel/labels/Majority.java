package pantograph.kernel.labels;

import java.util.Arrays;
import pantograph.kernel.Axis;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.rank.BlockReduction;
import pantograph.kernel.rank.SortKeys;

/**
 * Gives each result pixel the value that covers most of it, copied bit for bit. A tie goes to the
 * value under the center if that is in it, and else to the lowest. Areas are whole numbers of
 * ticks, so a tie is never a matter of rounding.
 */
public final class Majority extends BlockReduction {
  /** What a NaN means. */
  public enum NanRule {
    /** It has no vote. Where no axis shrinks, it stays wherever it is under the center. */
    IGNORE,
    /** It wins wherever it covers anything. */
    SPREAD,
    /** Its bits are a label like any other. */
    LABEL
  }

  private static final int MAX_ROWS_ALWAYS_HELD = 32;
  private static final int MAX_HELD_PIXELS = 1 << 23;

  private final NanRule nan;
  private final Shares[] shares;

  public Majority(Raster source, Axis x, Axis y, Axis z, NanRule nan) {
    super(source, x, y, z);
    this.nan = nan;
    this.shares = Shares.of(x, y, z);
  }

  @Override
  public RowReader open(int from, int to) {
    if (nan != NanRule.SPREAD
        && CornerVotes.serves(x)
        && CornerVotes.serves(y)
        && CornerVotes.serves(z)) {
      return openBetweenCorners(from, to);
    }
    long rows = (long) y.maxCovered() * z.maxCovered();
    boolean tooMany =
        rows > MAX_ROWS_ALWAYS_HELD && rows * (x.end(to - 1) - x.first(from)) > MAX_HELD_PIXELS;
    return tooMany ? openStreamed(from, to) : new VoteReader(from, to);
  }

  private RowReader openBetweenCorners(int from, int to) {
    return new BlockReader(from, to) {
      private final CornerVotes votes =
          new CornerVotes(x, shares[0], from, to, nan == NanRule.IGNORE);
      private final long[] rowWeights = new long[4];
      private final int[] winners = new int[to - from];
      private int[][] keys = {};

      /** The result plane and the source rows that the keys are those of. */
      private int[] listed = {};

      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        int slice = plane % depth();
        int rows = rowsUnder(plane, row);
        int[] wanted = {plane, y.first(row), y.end(row)};
        if (!Arrays.equals(listed, wanted)) {
          listed = new int[0];
          keys = keysUnder(plane, row, keys);
          votes.list(keys, rows);
          listed = wanted;
        }
        for (int r = 0; r < rows; r++) {
          rowWeights[r] = rowWeight(slice, row, r);
        }
        votes.vote(rowWeights, rows, keys[centralRow(slice, row)], winners);
        SortKeys.store(winners, length(), into, offset);
      }
    };
  }

  /** A reader that holds one source row at a time. Some axis must shrink. */
  RowReader openStreamed(int from, int to) {
    return new BlockReader(from, to) {
      private final StreamedVotes votes = new StreamedVotes(x, shares[0], from, to, nan);
      private final int[] keys = new int[columns];
      private final int[] winners = new int[to - from];

      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        int slice = plane % depth();
        for (int r = 0, rows = rowsUnder(plane, row); r < rows; r++) {
          SortKeys.load(rowUnder(plane, row, r), columns, keys);
          votes.add(keys, rowWeight(slice, row, r));
          if (r == centralRow(slice, row)) {
            Arrays.setAll(winners, i -> keys[x.center(from + i) - x.first(from)]);
          }
        }
        Arrays.setAll(winners, i -> votes.takeWinner(i, winners[i]));
        SortKeys.store(winners, length(), into, offset);
      }
    };
  }

  /** Which of the source rows under a result row lies under its center. */
  private int centralRow(int slice, int row) {
    return (z.center(slice) - z.first(slice)) * (y.end(row) - y.first(row))
        + y.center(row)
        - y.first(row);
  }

  /** How much of a result row one of the source rows under it covers. */
  private long rowWeight(int slice, int row, int index) {
    int height = y.end(row) - y.first(row);
    return shares[1].of(row, y.first(row) + index % height)
        * shares[2].of(slice, z.first(slice) + index / height);
  }

  private final class VoteReader extends BlockReader {
    private final boolean keepsNanAtCenter =
        nan == NanRule.IGNORE && !averages(x) && !averages(y) && !averages(z);
    private final int[] firsts = new int[length()];
    private final int[] lasts = new int[length()];
    private final int[] centers = new int[length()];
    private final long[] firstTicks = new long[length()];
    private final long[] lastTicks = new long[length()];
    private final long[] allTicks = new long[length()];
    private final int[] winners = new int[length()];

    /** For each column, the number of rows that differ from the central one. */
    private final int[] mixed = new int[columns];

    private final VoteCounter votes = new VoteCounter();
    private int[][] keys = {};
    private long[] rowWeights = {};
    private long allRows;
    private int rows;

    VoteReader(int from, int to) {
      super(from, to);
      int left = x.first(from);
      for (int i = 0; i < length(); i++) {
        firsts[i] = x.first(from + i) - left;
        lasts[i] = x.end(from + i) - 1 - left;
        centers[i] = x.center(from + i) - left;
        firstTicks[i] = shares[0].of(from + i, left + firsts[i]);
        lastTicks[i] = shares[0].of(from + i, left + lasts[i]);
        allTicks[i] = shares[0].ofRun(from + i, left + firsts[i], left + lasts[i] + 1);
      }
    }

    @Override
    public void read(int plane, int row, Pixels into, int offset) {
      int slice = plane % depth();
      rows = rowsUnder(plane, row);
      keys = keysUnder(plane, row, keys);
      if (rowWeights.length < rows) {
        rowWeights = new long[rows];
      }
      int[] central = keys[centralRow(slice, row)];
      Arrays.fill(mixed, 0);
      allRows = 0;
      long heaviestRow = 0;
      for (int r = 0; r < rows; r++) {
        rowWeights[r] = rowWeight(slice, row, r);
        allRows += rowWeights[r];
        heaviestRow = Math.max(heaviestRow, rowWeights[r]);
        countDifferences(central, keys[r], mixed);
      }

      for (int i = 0; i < winners.length; i++) {
        int center = central[centers[i]];
        // At most so many pixels differ from the center. It wins if it has half of the votes.
        int others = 0;
        for (int k = firsts[i]; k <= lasts[i]; k++) {
          others += central[k] == center ? mixed[k] : rows;
        }
        boolean wins =
            others == 0 || (!looksForNan(center) && others <= mostOthers(i, heaviestRow));
        winners[i] = wins ? center : vote(i, center);
      }
      SortKeys.store(winners, length(), into, offset);
    }

    private long mostOthers(int i, long heaviestRow) {
      return allTicks[i] * allRows / 2 / (heaviestRow * Math.min(allTicks[i], shares[0].whole()));
    }

    private boolean looksForNan(int center) {
      return nan == NanRule.SPREAD || (nan == NanRule.IGNORE && SortKeys.isNan(center));
    }

    private int vote(int i, int center) {
      if (keepsNanAtCenter && SortKeys.isNan(center)) {
        return center;
      }
      for (int k = firsts[i]; k <= lasts[i]; k++) {
        long ticks =
            k == firsts[i] ? firstTicks[i] : k == lasts[i] ? lastTicks[i] : shares[0].whole();
        // Most columns hold one value, and most others a few runs.
        for (int r = 0; r < rows; ) {
          int key = keys[r][k];
          long weight = mixed[k] == 0 ? allRows : rowWeights[r];
          for (r = mixed[k] == 0 ? rows : r + 1; r < rows && keys[r][k] == key; r++) {
            weight += rowWeights[r];
          }
          if (!SortKeys.isNan(key) || nan == NanRule.LABEL) {
            votes.add(key, ticks * weight);
          } else if (nan == NanRule.SPREAD) {
            votes.takeWinner(center);
            return key;
          }
        }
      }
      return votes.takeWinner(center);
    }
  }

  private static boolean averages(Axis axis) {
    return axis.ticksCovered() > axis.ticksPerPixel();
  }

  private static void countDifferences(int[] a, int[] b, int[] counts) {
    for (int i = 0; i < counts.length; i++) {
      int difference = a[i] ^ b[i];
      counts[i] += (difference | -difference) >>> 31;
    }
  }
}
