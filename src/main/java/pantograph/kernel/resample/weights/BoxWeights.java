package pantograph.kernel.resample.weights;

/** The mean of a pixel and {@code radius} neighbors on each side, with the edges repeated. */
public final class BoxWeights extends Weights {
  private final int radius;

  public BoxWeights(int size, int radius) {
    super(size, size, 2L * radius + 1);
    this.radius = radius;
  }

  @Override
  public int first(int i) {
    return Math.max(0, i - radius);
  }

  @Override
  public int end(int i) {
    return Math.min(source(), i + radius + 1);
  }

  @Override
  public double weight(int i, int k) {
    int before = k == 0 ? Math.max(0, radius - i) : 0;
    int after = k == source() - 1 ? Math.max(0, i + radius - k) : 0;
    return 1 + before + after;
  }

  @Override
  public double total(int i) {
    return 2 * radius + 1;
  }
}
