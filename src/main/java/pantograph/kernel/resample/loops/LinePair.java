package pantograph.kernel.resample.loops;

/** The weighted sum of two lines, which is left for the loop that stores it to compute. */
public final class LinePair {
  final float[][] first;
  final float firstWeight;
  final float[][] second;
  final float secondWeight;

  public LinePair(float[][] first, float firstWeight, float[][] second, float secondWeight) {
    this.first = first;
    this.firstWeight = firstWeight;
    this.second = second;
    this.secondWeight = secondWeight;
  }

  public static LinePair of(float[][] line) {
    return new LinePair(line, 1, line, 0);
  }

  float at(int channel, int i) {
    return first[channel][i] * firstWeight + second[channel][i] * secondWeight;
  }
}
