package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/** A curve around the result pixel's center, widened when reducing and cut at the image's edge. */
final class CurveWeights extends Weights {
  private final Axis axis;
  private final Curve curve;
  private final boolean absolute;

  /** Lengths here are in half ticks. */
  private final long pixel;

  private final long unit;

  CurveWeights(Axis axis, Curve curve, boolean absolute) {
    super(
        axis.source(),
        axis.result(),
        (long) Math.ceil(2 * curve.radius() * Math.max(1, axis.pitch())));
    this.axis = axis;
    this.curve = curve;
    this.absolute = absolute;
    this.pixel = 2L * axis.ticksPerPixel();
    this.unit = 2L * Math.max(axis.ticksPerPixel(), axis.ticksPerResult());
  }

  /** The center of result pixel i, from that of the first source pixel. */
  private long position(int i) {
    return axis.startTick(i) + axis.endTick(i) - axis.ticksPerPixel();
  }

  @Override
  public int first(int i) {
    return (int) Math.max(0, Math.floorDiv(position(i) - curve.radius() * unit, pixel) + 1);
  }

  @Override
  public int end(int i) {
    return (int) Math.min(source(), (position(i) + curve.radius() * unit - 1) / pixel + 1);
  }

  @Override
  public double weight(int i, int k) {
    double weight = curve.at((double) Math.abs(position(i) - k * pixel) / unit);
    return absolute ? Math.abs(weight) : weight;
  }

  @Override
  public Weights support() {
    return axis.pitch() > 1 ? new CurveWeights(axis, curve, true) : new CenterWeights(axis);
  }

  @Override
  public boolean overshoots() {
    return curve != Curve.TRIANGLE && !absolute;
  }
}
