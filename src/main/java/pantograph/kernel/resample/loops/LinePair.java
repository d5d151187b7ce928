package pantograph.kernel.resample.loops;

/** The weighted sum of two lines, which is left for the loop that stores it to compute. */
public final class LinePair {
  float[][] first;
  float firstWeight;
  float[][] second;
  float secondWeight;

  /** Whether the sum can lie outside the pixels' range by more than a rounding error. */
  final boolean overshoots;

  public LinePair(boolean overshoots) {
    this.overshoots = overshoots;
  }

  /** A reader sets one pair again for each row, so that its rows allocate nothing. */
  public LinePair set(float[][] first, float firstWeight, float[][] second, float secondWeight) {
    this.first = first;
    this.firstWeight = firstWeight;
    this.second = second;
    this.secondWeight = secondWeight;
    return this;
  }

  public static LinePair of(float[][] line, boolean overshoots) {
    return new LinePair(overshoots).set(line, 1, line, 0);
  }

  float at(int channel, int i) {
    return first[channel][i] * firstWeight + second[channel][i] * secondWeight;
  }
}
