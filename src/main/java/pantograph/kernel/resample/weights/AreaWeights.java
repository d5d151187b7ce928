package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/** Each source pixel weighs what the result pixel covers of it. */
final class AreaWeights extends Weights {
  private final Axis axis;
  private final boolean sums;

  AreaWeights(Axis axis, boolean sums) {
    super(axis, axis.maxCovered());
    this.axis = axis;
    this.sums = sums;
  }

  @Override
  public int first(int i) {
    return axis.first(i);
  }

  @Override
  public int end(int i) {
    return axis.end(i);
  }

  @Override
  public double weight(int i, int k) {
    return (double) axis.overlap(i, k);
  }

  @Override
  public double total(int i) {
    return (double) (sums ? axis.ticksPerPixel() : axis.endTick(i) - axis.startTick(i));
  }

  @Override
  public boolean sums() {
    return sums;
  }

  @Override
  public int block() {
    return sums && !axis.isUnchanged() ? 0 : axis.block();
  }
}
