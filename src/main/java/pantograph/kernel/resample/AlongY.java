package pantograph.kernel.resample;

/** Applies weights from row to row. */
final class AlongY<L> extends Blend<L> {
  private final LineCache<L> rows;
  private final Weights weights;

  AlongY(Arithmetic<L> arithmetic, LineCache<L> rows, Weights weights, int length) {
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
