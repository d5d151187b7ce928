package pantograph.kernel.resample.passes;

import pantograph.kernel.resample.weights.Weights;

/** A stage that sums whole lines with weights: rows along Y, or one row of several planes. */
abstract class WeightedLineSum<L> implements Lines<L> {
  private final Arithmetic<L> arithmetic;
  private final int length;

  WeightedLineSum(Arithmetic<L> arithmetic, int length) {
    this.arithmetic = arithmetic;
    this.length = length;
  }

  /** The line of source index k, which stays valid while that of k + 1 is fetched. */
  abstract L line(int plane, int y, int k);

  /** Lines of weight zero are not read, so they cannot bring in a NaN or an infinity. */
  final void sum(Weights weights, int i, int plane, int y, L into) {
    double total = weights.total(i);
    boolean add = false;
    for (int k = weights.first(i), end = weights.end(i); k < end; k++) {
      double weight = weights.weight(i, k) / total;
      if (weight == 0) {
        continue;
      }
      L line = line(plane, y, k);
      double next = k + 1 < end ? weights.weight(i, k + 1) / total : 0;
      if (next == 0) {
        arithmetic.blend(line, weight, add, into, length);
      } else {
        arithmetic.blend(line, weight, line(plane, y, ++k), next, add, into, length);
      }
      add = true;
    }
  }
}
