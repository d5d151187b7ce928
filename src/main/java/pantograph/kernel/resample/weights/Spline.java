package pantograph.kernel.resample.weights;

/**
 * A spline that passes through the samples. It is a sum of copies of a short basis function, whose
 * coefficients come from filtering the samples. Filter and basis together make one interpolating
 * kernel, which is infinite but falls off exponentially.
 *
 * <p>See Thévenaz, Blu and Unser, "Interpolation revisited" (2000), and the same authors' "MOMS:
 * maximal-order interpolation of minimal support" (2001).
 */
public enum Spline {
  BSPLINE3(
      new double[] {Math.sqrt(3) - 2},
      6,
      new double[][] {{1, -3, 3, -1}, {4, 0, -6, 3}, {1, 3, 3, -3}, {0, 0, 0, 1}}),
  BSPLINE5(
      new double[] {pole(13 - Math.sqrt(105)), pole(13 + Math.sqrt(105))},
      120,
      new double[][] {
        {1, -5, 10, -10, 5, -1},
        {26, -50, 20, 20, -20, 5},
        {66, 0, -60, 0, 30, -10},
        {26, 50, 20, -20, -20, 10},
        {1, 5, 10, 10, 5, -5},
        {0, 0, 0, 0, 0, 1}
      }),
  /** The cubic B-spline plus 1/42 of its second derivative. */
  OMOMS3(
      new double[] {pole(13.0 / 4)},
      42,
      new double[][] {{8, -22, 21, -7}, {26, 3, -42, 21}, {8, 18, 21, -21}, {0, 1, 0, 7}});

  /** No kernel is above 1e-11 beyond this distance. */
  private static final int MAX_RADIUS = 32;

  /** The kernel from distance n to n + 1, as coefficients of rising powers of the fraction. */
  @SuppressWarnings("ImmutableEnumChecker") // Only the constructor writes to it.
  private final double[][] pieces;

  /**
   * @param poles those of the filter, between -1 and 0
   * @param basis for each coefficient around a point, its weight times {@code divisor}, as a
   *     polynomial in the fraction of the point's position
   */
  Spline(double[] poles, double divisor, double[][] basis) {
    double[] filter = impulseResponse(poles);
    int firstTap = 1 - basis.length / 2;
    pieces = new double[MAX_RADIUS][basis.length];
    for (int n = 0; n < MAX_RADIUS; n++) {
      // Exact zeros at the other samples keep their NaN out of a result that lies on a sample.
      pieces[n][0] = n == 0 ? 1 : 0;
      for (int power = 1; power < basis.length; power++) {
        for (int tap = 0; tap < basis.length; tap++) {
          pieces[n][power] += basis[tap][power] / divisor * filter[Math.abs(n + firstTap + tap)];
        }
      }
    }
  }

  /** The root of z + 1/z = -sum that lies between -1 and 0. */
  private static double pole(double sum) {
    return (Math.sqrt(sum * sum - 4) - sum) / 2;
  }

  /** The symmetric filter's weights by distance: one two-sided exponential for each pole. */
  private static double[] impulseResponse(double[] poles) {
    int length = 2 * MAX_RADIUS;
    double[] response = new double[length];
    response[0] = 1;
    for (double z : poles) {
      double[] before = response;
      response = new double[length];
      for (int n = 0; n < length; n++) {
        for (int k = 1 - length; k < length; k++) {
          double decay = StrictMath.pow(z, Math.abs(n - k));
          response[n] += before[Math.abs(k)] * decay * (1 - z) / (1 + z);
        }
      }
    }
    return response;
  }

  /** The interpolating kernel at a distance below a {@link #radius}. */
  double at(double distance) {
    double[] piece = pieces[(int) distance];
    double fraction = distance - (int) distance;
    double weight = 0;
    for (int power = piece.length - 1; power >= 0; power--) {
      weight = weight * fraction + piece[power];
    }
    return weight;
  }

  /** The distance beyond which the weights, without their signs, add up to less than this. */
  int radius(double neglected) {
    int radius = MAX_RADIUS;
    double tail = 2 * Math.abs(at(radius - 0.5));
    while (tail < neglected) {
      radius--;
      tail += 2 * Math.abs(at(radius - 0.5));
    }
    return radius;
  }
}
