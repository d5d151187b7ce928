package pantograph.kernel.labels;

import java.util.Arrays;
import pantograph.kernel.Axis;
import pantograph.kernel.rank.SortKeys;

/**
 * Counts the votes for a row of result pixels one source row at a time. It is the way of {@link
 * Majority} where the source rows under a result row are too many to hold.
 */
final class StreamedVotes {
  private final Axis x;
  private final Shares shares;
  private final int from;
  private final Majority.NanRule nan;
  private final VoteCounter[] votes;

  /** For each result pixel, the key of its first NaN if that spreads, and else 0. */
  private final int[] spreading;

  /** The source column of that NaN. The leftmost one counts, as in {@link Majority}. */
  private final int[] spreadingColumn;

  StreamedVotes(Axis x, Shares shares, int from, int to, Majority.NanRule nan) {
    this.x = x;
    this.shares = shares;
    this.from = from;
    this.nan = nan;
    this.votes = new VoteCounter[to - from];
    this.spreading = new int[to - from];
    this.spreadingColumn = new int[to - from];
    Arrays.setAll(votes, i -> new VoteCounter());
  }

  /** Adds a row of sort keys that starts at the span's first source column. */
  void add(int[] keys, long rowWeight) {
    int left = x.first(from);
    for (int i = 0; i < votes.length; i++) {
      int end = x.end(from + i) - left;
      for (int k = x.first(from + i) - left, next; k < end; k = next) {
        int key = keys[k];
        next = k + 1;
        while (next < end && keys[next] == key) {
          next++;
        }
        if (!SortKeys.isNan(key) || nan == Majority.NanRule.LABEL) {
          votes[i].add(key, rowWeight * shares.ofRun(from + i, left + k, left + next));
        } else if (nan == Majority.NanRule.SPREAD
            && (spreading[i] == 0 || k < spreadingColumn[i])) {
          spreading[i] = key;
          spreadingColumn[i] = k;
        }
      }
    }
  }

  /** Returns the winner of the span's pixel i, and forgets its votes. */
  int takeWinner(int i, int center) {
    int winner = votes[i].takeWinner(center);
    int spread = spreading[i];
    spreading[i] = 0;
    return spread != 0 ? spread : winner;
  }
}
