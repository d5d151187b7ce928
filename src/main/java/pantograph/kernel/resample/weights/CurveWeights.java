package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/** A curve around the result pixel's center, cut at the image's edge. */
final class CurveWeights extends KernelWeights {
  private final Curve curve;
  private final boolean absolute;

  CurveWeights(Axis axis, Curve curve, boolean absolute) {
    super(axis, curve.radius());
    this.curve = curve;
    this.absolute = absolute;
  }

  @Override
  public double weight(int i, int k) {
    double weight = curve.at(distance(i, k));
    return absolute ? Math.abs(weight) : weight;
  }

  @Override
  Weights absolute() {
    return new CurveWeights(axis, curve, true);
  }

  @Override
  public boolean overshoots() {
    return curve != Curve.TRIANGLE && !absolute;
  }
}
