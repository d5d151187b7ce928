package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/** Interpolation between the two nearest pixel centers; beyond the outermost ones, the edge. */
final class LinearWeights extends Weights {
  private final Axis axis;

  /** Positions here are in half ticks from the first source pixel's center. */
  private final long pixel;

  LinearWeights(Axis axis) {
    super(axis, 2);
    this.axis = axis;
    this.pixel = 2L * axis.ticksPerPixel();
  }

  private long position(int i) {
    long center = axis.doubledCenter(i) - axis.ticksPerPixel();
    return Math.max(0, Math.min(center, (source() - 1) * pixel));
  }

  @Override
  public int first(int i) {
    return (int) (position(i) / pixel);
  }

  @Override
  public int end(int i) {
    return (int) ((position(i) + pixel - 1) / pixel) + 1;
  }

  @Override
  public double weight(int i, int k) {
    return (double) (pixel - Math.abs(position(i) - k * pixel));
  }

  @Override
  public double total(int i) {
    return (double) pixel;
  }

  @Override
  public Weights support() {
    return new CenterWeights(axis);
  }

  @Override
  public int linearFactor() {
    return axis.ticksPerResult() == 1 && axis.start() == 0 ? axis.ticksPerPixel() : 0;
  }
}
