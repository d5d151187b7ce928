package pantograph.kernel.resample.passes;

import pantograph.kernel.resample.weights.Weights;

/** Applies weights from row to row. */
public final class VerticalPass<L> extends WeightedLineSum<L> {
  private final LineCache<L> rows;
  private final Weights weights;

  public VerticalPass(Arithmetic<L> arithmetic, LineCache<L> rows, Weights weights, int length) {
    super(arithmetic, length);
    this.rows = rows;
    this.weights = weights;
  }

  @Override
  public void read(int plane, int y, L into) {
    sum(weights, y, plane, y, into);
  }

  @Override
  L line(int plane, int y, int k) {
    return rows.get(plane, k);
  }
}
