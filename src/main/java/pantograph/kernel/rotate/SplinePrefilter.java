package pantograph.kernel.rotate;

/**
 * Turns pixels into the coefficients of the cubic B-spline that passes through them.
 *
 * <p>The usual recursive filter would make each coefficient depend on where the window begins. This
 * one has a finite reach instead: 1 / (1 - z) is (1 + z)(1 + z²)(1 + z⁴) and so on, so a few passes
 * of three taps, each twice as far apart as the last, do the same.
 */
final class SplinePrefilter {
  private static final double POLE = Math.sqrt(3) - 2;

  /** The error that is left is twice the pole to the power of 16, which is 1.4e-9. */
  private static final int PASSES = 4;

  /** A coefficient draws on this many pixels to each side, and is wrong that near to an edge. */
  static final int REACH = (1 << PASSES) - 1;

  private static final int CHUNK = 1024;

  private final double[] center = new double[CHUNK];
  private final double[] before = new double[CHUNK];
  private final double[] after = new double[CHUNK];

  /** Filters {@code size} values, in rows of {@code width}, in place. */
  void apply(double[] values, int width, int size) {
    // Each pass moves the values towards the start, so that it overwrites none that it still needs.
    int length = size;
    for (int stride : new int[] {width, 1}) {
      double z = POLE;
      for (int spacing = 1; spacing <= REACH; spacing *= 2, z *= z) {
        length -= 2 * spacing * stride;
        pass(values, length, spacing * stride, z / ((1 + z) * (1 + z)));
      }
    }
    System.arraycopy(values, 0, values, (size - length) / 2, length);
  }

  private void pass(double[] values, int length, int distance, double weight) {
    for (int from = 0; from < length; from += CHUNK) {
      int count = Math.min(CHUNK, length - from);
      // HotSpot vectorizes only a loop that has the same index in every array.
      System.arraycopy(values, from, before, 0, count);
      System.arraycopy(values, from + distance, center, 0, count);
      System.arraycopy(values, from + 2 * distance, after, 0, count);
      mix(center, before, after, weight, count);
      System.arraycopy(center, 0, values, from, count);
    }
  }

  private static void mix(double[] center, double[] a, double[] b, double weight, int count) {
    double own = 1 - 2 * weight;
    for (int i = 0; i < count; i++) {
      center[i] = center[i] * own + (a[i] + b[i]) * weight;
    }
  }
}
