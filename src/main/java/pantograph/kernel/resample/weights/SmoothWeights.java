package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/** The plain mean of a run of whole pixels, about as long as a result pixel and centered on it. */
final class SmoothWeights extends Weights {
  private final Axis axis;

  SmoothWeights(Axis axis) {
    super(axis, Math.max(2, Math.round(axis.pitch())));
    this.axis = axis;
  }

  @Override
  public int first(int i) {
    long ticks = axis.ticksPerPixel();
    long start = (axis.startTick(i) + axis.endTick(i) - (maxTaps() - 1) * ticks) / (2 * ticks);
    return (int) Math.max(0, Math.min(start, source() - maxTaps()));
  }

  @Override
  public int end(int i) {
    return first(i) + maxTaps();
  }

  @Override
  public double weight(int i, int k) {
    return 1;
  }

  @Override
  public double total(int i) {
    return maxTaps();
  }

  @Override
  public boolean isBox() {
    return true;
  }

  @Override
  public int block() {
    return axis.block();
  }
}
