package pantograph.kernel.rotate;

/**
 * The slow way to one value, for positions near an edge or a NaN. It leaves out the taps that are
 * outside the source, that have no weight, or that are NaN, and normalizes the rest.
 */
final class ValidTaps {
  /** Where negative lobes cancel the valid weight to below this, dividing would invent values. */
  static final double MIN_VALID_WEIGHT = 0.25;

  /** The weight of each tap along one axis. */
  interface Weighting {
    double of(int tap, double fraction);
  }

  private final int taps;
  private final Weighting weighting;
  private final boolean spreadsNan;

  ValidTaps(int taps, Weighting weighting, boolean spreadsNan) {
    this.taps = taps;
    this.weighting = weighting;
    this.spreadsNan = spreadsNan;
  }

  double mean(Window window, int channel, long x, long y) {
    double under = window.value(window.indexUnder(x, y), channel);
    if (Double.isNaN(under)) {
      return under;
    }
    int left = SkewedLine.whole(x - SkewedLine.HALF) + 1 - taps / 2;
    int top = SkewedLine.whole(y - SkewedLine.HALF) + 1 - taps / 2;
    double sum = 0;
    double valid = 0;
    for (int row = 0; row < taps; row++) {
      double rowWeight = weighting.of(row, SkewedLine.fraction(y - SkewedLine.HALF));
      for (int column = 0; column < taps; column++) {
        double weight = rowWeight * weighting.of(column, SkewedLine.fraction(x - SkewedLine.HALF));
        double value = window.value((top + row) * window.width() + left + column, channel);
        if (weight != 0
            && window.isInSource(left + column, top + row)
            && (spreadsNan || !Double.isNaN(value))) {
          sum += weight * value;
          valid += weight;
        }
      }
    }
    return valid < MIN_VALID_WEIGHT ? under : sum / valid;
  }
}
