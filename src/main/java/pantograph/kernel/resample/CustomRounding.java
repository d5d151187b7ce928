package pantograph.kernel.resample;

import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.weights.SeparableWeights;

/** Recovers the whole-number sums behind a line of means and rounds them by another rule. */
final class CustomRounding implements Lines<double[][]> {
  private final Lines<double[][]> means;
  private final SeparableWeights weights;
  private final Rounding rounding;
  private final long[] totals;

  CustomRounding(
      Lines<double[][]> means, SeparableWeights weights, Rounding rounding, int from, int to) {
    this.means = means;
    this.weights = weights;
    this.rounding = rounding;
    this.totals = new long[to - from];
    for (int i = from; i < to; i++) {
      totals[i - from] = (long) weights.x.total(i);
    }
  }

  @Override
  public void read(int plane, int y, double[][] into) {
    means.read(plane, y, into);
    long rowTotal = (long) (weights.y.total(y) * weights.z.total(plane % weights.z.result()));
    for (double[] channel : into) {
      for (int i = 0; i < totals.length; i++) {
        long total = totals[i] * rowTotal;
        channel[i] = rounding.round(Math.round(channel[i] * total), total);
      }
    }
  }
}
