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

  private final NanRule nan;

  public Majority(Raster source, Axis x, Axis y, Axis z, NanRule nan) {
    super(source, x, y, z);
    this.nan = nan;
  }

  @Override
  public RowReader open(int from, int to) {
    return new VoteReader(from, to);
  }

  private final class VoteReader extends BlockReader {
    private final boolean keepsNanAtCenter =
        nan == NanRule.IGNORE && x.pitch() <= 1 && y.pitch() <= 1 && z.pitch() <= 1;
    private final int[] firsts = new int[length()];
    private final int[] lasts = new int[length()];
    private final int[] centers = new int[length()];
    private final long[] firstTicks = new long[length()];
    private final long[] lastTicks = new long[length()];
    private final int[] winners = new int[length()];

    /** Not 0 in the columns that hold more than one value. */
    private final int[] mixed = new int[columns];

    private final VoteCounter votes = new VoteCounter();
    private int[][] keys = {};
    private long[] rowWeights = {};
    private int rows;

    VoteReader(int from, int to) {
      super(from, to);
      int left = x.first(from);
      for (int i = 0; i < length(); i++) {
        firsts[i] = x.first(from + i) - left;
        lasts[i] = x.end(from + i) - 1 - left;
        centers[i] = x.center(from + i) - left;
        firstTicks[i] = x.overlap(from + i, left + firsts[i]);
        lastTicks[i] = x.overlap(from + i, left + lasts[i]);
      }
    }

    @Override
    public void read(int plane, int row, Pixels into, int offset) {
      int slice = plane % depth();
      int height = y.end(row) - y.first(row);
      rows = rowsUnder(plane, row);
      keys = keysUnder(plane, row, keys);
      if (rowWeights.length < rows) {
        rowWeights = new long[rows];
      }
      int[] central =
          keys[(z.center(slice) - z.first(slice)) * height + y.center(row) - y.first(row)];
      Arrays.fill(mixed, 0);
      for (int r = 0; r < rows; r++) {
        rowWeights[r] =
            y.overlap(row, y.first(row) + r % height)
                * z.overlap(slice, z.first(slice) + r / height);
        markDifferences(central, keys[r], mixed);
      }
      for (int i = 0; i < winners.length; i++) {
        int center = central[centers[i]];
        int different = 0;
        for (int k = firsts[i]; k <= lasts[i]; k++) {
          different |= mixed[k] | (central[k] ^ center);
        }
        winners[i] = different == 0 ? center : vote(i, center);
      }
      SortKeys.store(winners, length(), into, offset);
    }

    private int vote(int i, int center) {
      if (keepsNanAtCenter && SortKeys.isNan(center)) {
        return center;
      }
      for (int k = firsts[i]; k <= lasts[i]; k++) {
        long ticks =
            k == firsts[i] ? firstTicks[i] : k == lasts[i] ? lastTicks[i] : x.ticksPerPixel();
        for (int r = 0; r < rows; r++) {
          int key = keys[r][k];
          if (!SortKeys.isNan(key) || nan == NanRule.LABEL) {
            votes.add(key, ticks * rowWeights[r]);
          } else if (nan == NanRule.SPREAD) {
            votes.takeWinner(center);
            return key;
          }
        }
      }
      return votes.takeWinner(center);
    }
  }

  private static void markDifferences(int[] a, int[] b, int[] marks) {
    for (int i = 0; i < marks.length; i++) {
      marks[i] |= a[i] ^ b[i];
    }
  }
}
