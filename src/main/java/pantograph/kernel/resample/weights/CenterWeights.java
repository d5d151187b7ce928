package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/** Only the pixel under the result pixel's center counts. */
final class CenterWeights extends Weights {
  private final Axis axis;

  CenterWeights(Axis axis) {
    super(axis, 1);
    this.axis = axis;
  }

  @Override
  public int first(int i) {
    return axis.center(i);
  }

  @Override
  public int end(int i) {
    return axis.center(i) + 1;
  }

  @Override
  public double weight(int i, int k) {
    return 1;
  }
}
