package pantograph.kernel.resample.passes;

import pantograph.kernel.RowReader;
import pantograph.kernel.resample.weights.Weights;

/**
 * Applies weights from row to row as {@link VerticalPass} does, in the same order, but adds each
 * source row straight into the result. One line then stays in the processor's nearest cache, which
 * is worth converting the rows that two results share twice.
 */
final class FusedVerticalReduction<L> implements Lines<L> {
  private final Arithmetic<L> arithmetic;
  private final RowReader rows;
  private final Weights weights;

  FusedVerticalReduction(Arithmetic<L> arithmetic, RowReader rows, Weights weights) {
    this.arithmetic = arithmetic;
    this.rows = rows;
    this.weights = weights;
  }

  @Override
  public void read(int plane, int y, L into) {
    arithmetic.clear(into);
    double total = weights.total(y);
    for (int k = weights.first(y), end = weights.end(y); k < end; k++) {
      double weight = weights.weight(y, k) / total;
      if (weight != 0) {
        arithmetic.addRow(rows.view(plane, k), weight, into, rows.length());
      }
    }
  }
}
