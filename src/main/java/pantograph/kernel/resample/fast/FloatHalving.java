package pantograph.kernel.resample.fast;

import pantograph.kernel.Pixels;
import pantograph.kernel.Row;

/** Means of 2x2 blocks of floats, with the bits that the passes along Y and then X give. */
final class FloatHalving implements Mean2x2.Loop {
  private final boolean spreadsNan;

  FloatHalving(boolean spreadsNan) {
    this.spreadsNan = spreadsNan;
  }

  @Override
  public void halve(Row top, Row bottom, Pixels into, int offset, int length) {
    float[] upper = top.pixels().floats();
    float[] lower = bottom.pixels().floats();
    float[] out = into.floats();
    int upperAt = top.offset();
    int lowerAt = bottom.offset();
    for (int i = 0; i < length; i++) {
      float a = upper[upperAt + 2 * i];
      float b = lower[lowerAt + 2 * i];
      float c = upper[upperAt + 2 * i + 1];
      float d = lower[lowerAt + 2 * i + 1];
      double mean = mean(a, b, c, d);
      out[offset + i] = (float) (Double.isNaN(mean) && !spreadsNan ? validMean(a, b, c, d) : mean);
    }
  }

  /** The passes start each sum from zero, so no mean is a negative zero. */
  private static double mean(double a, double b, double c, double d) {
    return ((a + b) + (c + d)) * 0.25 + 0.0;
  }

  private static double validMean(float a, float b, float c, float d) {
    double share = mean(weight(a), weight(b), weight(c), weight(d));
    return share == 0 ? Double.NaN : mean(value(a), value(b), value(c), value(d)) / share;
  }

  private static double weight(float pixel) {
    return Float.isNaN(pixel) ? 0 : 1;
  }

  private static double value(float pixel) {
    return Float.isNaN(pixel) ? 0 : pixel;
  }
}
