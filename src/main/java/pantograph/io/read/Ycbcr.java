package pantograph.io.read;

/** Turns luma and two color differences into RGB, as section 21 of TIFF 6 defines it. */
public final class Ycbcr {
  private final double[] weights;
  private final double[] codes;

  /**
   * Where an array is empty, JPEG's numbers apply.
   *
   * @param weights the shares of red, green and blue in luma
   * @param codes for Y, Cb and Cr in turn, the codes of none and of the most
   */
  public Ycbcr(double[] weights, double[] codes) {
    this.weights = weights.length == 3 ? weights : new double[] {0.299, 0.587, 0.114};
    this.codes = codes.length == 6 ? codes : new double[] {0, 255, 128, 255, 128, 255};
  }

  /** Converts the first three of every {@code step} bytes, in place. */
  public void toRgb(byte[] pixels, int from, int to, int step) {
    double lumaGain = 255 / (codes[1] - codes[0]);
    double blueGain = 254 * (1 - weights[2]) / (codes[3] - codes[2]);
    double redGain = 254 * (1 - weights[0]) / (codes[5] - codes[4]);
    double greenGain = 1 / weights[1];
    for (int i = from; i < to; i += step) {
      double luma = ((pixels[i] & 0xff) - codes[0]) * lumaGain;
      double blue = luma + ((pixels[i + 1] & 0xff) - codes[2]) * blueGain;
      double red = luma + ((pixels[i + 2] & 0xff) - codes[4]) * redGain;
      pixels[i] = clamp(red);
      pixels[i + 1] = clamp((luma - weights[0] * red - weights[2] * blue) * greenGain);
      pixels[i + 2] = clamp(blue);
    }
  }

  private static byte clamp(double value) {
    return (byte) Math.max(0, Math.min(255, (int) (value + 0.5)));
  }
}
