package pantograph.kernel.resample;

import pantograph.kernel.Axis;

/** Only the pixel under the result pixel's centre counts. */
final class CentreWeights extends Weights {
  private final Axis axis;

  CentreWeights(Axis axis) {
    super(axis.source(), axis.result(), 1);
    this.axis = axis;
  }

  @Override
  public int first(int i) {
    return axis.centre(i);
  }

  @Override
  public int end(int i) {
    return axis.centre(i) + 1;
  }

  @Override
  public double weight(int i, int k) {
    return 1;
  }
}
