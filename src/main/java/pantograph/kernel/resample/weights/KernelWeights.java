package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/** A function of the distance from the result pixel's center, widened when reducing. */
abstract class KernelWeights extends Weights {
  final Axis axis;
  final int radius;

  /** Lengths here are in half ticks. */
  private final long pixel;

  private final long unit;

  KernelWeights(Axis axis, int radius) {
    super(axis, (long) Math.ceil(2 * radius * Math.max(1, axis.pitch())));
    this.axis = axis;
    this.radius = radius;
    this.pixel = 2L * axis.ticksPerPixel();
    this.unit = 2L * Math.max(axis.ticksPerPixel(), axis.ticksPerResult());
  }

  /** The center of result pixel i, from that of the first source pixel. */
  private long position(int i) {
    return axis.doubledCenter(i) - axis.ticksPerPixel();
  }

  /** The function's argument for source pixel k, which may lie outside the image. */
  final double distance(int i, long k) {
    return (double) Math.abs(position(i) - k * pixel) / unit;
  }

  @Override
  public final int first(int i) {
    return (int) Math.max(0, Math.floorDiv(position(i) - radius * unit, pixel) + 1);
  }

  @Override
  public final int end(int i) {
    return (int) Math.min(source(), (position(i) + radius * unit - 1) / pixel + 1);
  }

  /** The same weights without their signs. */
  abstract Weights absolute();

  @Override
  public final Weights support() {
    return axis.pitch() > 1 ? absolute() : new CenterWeights(axis);
  }
}
