package pantograph.kernel.resample.loops;

import pantograph.kernel.resample.weights.Weights;

/**
 * A span's weights as a table with two, or a multiple of four, taps for every pixel, filled up with
 * zeros: pixel i is the sum, in this order, of {@code factors[t][i] * line[starts[i] + t]}. Lines
 * and factors are padded, and adding zero changes nothing.
 */
final class Taps {
  final int[] starts;
  final float[][] factors;

  /** The taps that are not just filling. */
  final int count;

  Taps(Weights weights, int from, int to) {
    int left = weights.first(from);
    int length = weights.end(to - 1) - left;
    count = Math.min(weights.maxTaps(), length);
    starts = new int[to - from];
    factors = new float[count <= 2 ? 2 : (count + 3) & ~3][to - from + RowLoops.PADDING];
    for (int i = from; i < to; i++) {
      int first = weights.first(i);
      int start = Math.min(first - left, length - count);
      starts[i - from] = start;
      double total = weights.total(i);
      for (int k = first, end = weights.end(i); k < end; k++) {
        factors[k - left - start][i - from] = (float) (weights.weight(i, k) / total);
      }
    }
  }
}
