package pantograph.kernel.resample;

import java.util.Arrays;
import pantograph.kernel.resample.passes.Arithmetic;
import pantograph.kernel.resample.weights.Weights;

/**
 * Weights along a line of doubles, two taps in a pass. A zero weight never touches its pixel, which
 * may be NaN or infinite: it reads the zero that follows the line.
 */
final class DoubleGather implements Arithmetic.Gather<double[][]> {
  private final int[][] columns;
  private final double[][] factors;

  DoubleGather(Weights weights, int from, int to) {
    int left = weights.first(from);
    int length = weights.end(to - 1) - left;
    columns = new int[(Math.min(weights.maxTaps(), length) + 1) & ~1][to - from];
    factors = new double[columns.length][to - from];
    for (int[] tap : columns) {
      Arrays.fill(tap, length);
    }
    for (int i = from; i < to; i++) {
      double total = weights.total(i);
      for (int k = weights.first(i), end = weights.end(i), tap = 0; k < end; k++) {
        double factor = weights.weight(i, k) / total;
        if (factor != 0) {
          columns[tap][i - from] = k - left;
          factors[tap++][i - from] = factor;
        }
      }
    }
  }

  @Override
  public void apply(double[][] line, double[][] into) {
    for (int c = 0; c < line.length; c++) {
      Arrays.fill(into[c], 0, columns[0].length, 0);
      for (int t = 0; t < columns.length; t += 2) {
        addTwo(line[c], columns[t], factors[t], columns[t + 1], factors[t + 1], into[c]);
      }
    }
  }

  private static void addTwo(
      double[] in, int[] columnA, double[] factorA, int[] columnB, double[] factorB, double[] out) {
    for (int i = 0; i < columnA.length; i++) {
      out[i] = out[i] + in[columnA[i]] * factorA[i] + in[columnB[i]] * factorB[i];
    }
  }
}
