package pantograph.kernel.resample;

/** Weights along a line of doubles. A zero weight never touches its pixel, which may be NaN. */
final class DoubleGather implements Arithmetic.Gather<double[][]> {
  /** For each result pixel, where its taps end in the other two arrays. */
  private final int[] ends;

  private final int[] columns;
  private final double[] factors;

  DoubleGather(Weights weights, int from, int to) {
    ends = new int[to - from];
    columns = new int[Math.multiplyExact(to - from, weights.maxTaps())];
    factors = new double[columns.length];
    int left = weights.first(from);
    int taps = 0;
    for (int i = from; i < to; i++) {
      double total = weights.total(i);
      for (int k = weights.first(i), end = weights.end(i); k < end; k++) {
        double factor = weights.weight(i, k) / total;
        if (factor != 0) {
          columns[taps] = k - left;
          factors[taps++] = factor;
        }
      }
      ends[i - from] = taps;
    }
  }

  @Override
  public void apply(double[][] line, double[][] into) {
    for (int c = 0; c < line.length; c++) {
      apply(line[c], into[c]);
    }
  }

  private void apply(double[] in, double[] out) {
    int tap = 0;
    for (int i = 0; i < ends.length; i++) {
      double sum = 0;
      for (int end = ends[i]; tap < end; tap++) {
        sum += in[columns[tap]] * factors[tap];
      }
      out[i] = sum;
    }
  }
}
