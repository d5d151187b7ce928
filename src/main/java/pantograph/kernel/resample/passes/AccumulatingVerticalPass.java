package pantograph.kernel.resample.passes;

import java.util.ArrayDeque;
import pantograph.kernel.resample.weights.Weights;

/**
 * Applies a wide, reducing filter from row to row. Each source row is read once and added to all
 * the result rows that it belongs to, so only those few unfinished rows are held. It adds in the
 * same order as {@link VerticalPass}, and so gives the same bits.
 */
public final class AccumulatingVerticalPass<L> implements Lines<L> {
  private final Arithmetic<L> arithmetic;
  private final Lines<L> source;
  private final Weights weights;
  private final int length;
  private final L line;

  /** The result rows that have been begun, from the one that was asked for last downwards. */
  private final ArrayDeque<RowSum> begun = new ArrayDeque<>();

  private final ArrayDeque<L> spareLines = new ArrayDeque<>();
  private int currentPlane;
  private int nextSourceRow;
  private int nextResultRow;

  private final class RowSum {
    final int y = nextResultRow;
    final double total = weights.total(y);
    final L sum = spareLines.isEmpty() ? arithmetic.newLine(length) : spareLines.pop();
    boolean hasTerms;
  }

  public AccumulatingVerticalPass(
      Arithmetic<L> arithmetic, Lines<L> source, Weights weights, int length) {
    this.arithmetic = arithmetic;
    this.source = source;
    this.weights = weights;
    this.length = length;
    this.line = arithmetic.newLine(length);
  }

  @Override
  public void read(int plane, int y, L into) {
    while (!begun.isEmpty() && (plane != currentPlane || begun.getFirst().y != y)) {
      spareLines.push(begun.removeFirst().sum);
    }
    if (begun.isEmpty()) {
      currentPlane = plane;
      nextSourceRow = weights.first(y);
      nextResultRow = y;
    }
    for (int end = weights.end(y); nextSourceRow < end; nextSourceRow++) {
      source.read(plane, nextSourceRow, line);
      addToResults(nextSourceRow);
    }
    arithmetic.blend(begun.getFirst().sum, 1, false, into, length);
  }

  private void addToResults(int k) {
    for (; nextResultRow < weights.result() && weights.first(nextResultRow) <= k; nextResultRow++) {
      begun.addLast(new RowSum());
    }
    for (RowSum row : begun) {
      double weight = weights.weight(row.y, k) / row.total;
      if (weight != 0) {
        arithmetic.blend(line, weight, row.hasTerms, row.sum, length);
        row.hasTerms = true;
      }
    }
  }
}
