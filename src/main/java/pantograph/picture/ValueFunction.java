package pantograph.picture;

/** The formula of a value calibration, as ImageJ and its TIFF files state it. */
public final class ValueFunction {
  /** ImageJ's number for {@code intercept + slope * value}. */
  public static final int STRAIGHT_LINE = 0;

  private final int number;
  private final double[] coefficients;
  private final boolean clipsAtZero;

  /** {@code number} is one of the constants of ImageJ's {@code Calibration}. */
  public ValueFunction(int number, double[] coefficients, boolean clipsAtZero) {
    this.number = number;
    this.coefficients = coefficients.clone();
    this.clipsAtZero = clipsAtZero;
  }

  public int number() {
    return number;
  }

  public double[] coefficients() {
    return coefficients.clone();
  }

  public boolean clipsAtZero() {
    return clipsAtZero;
  }
}
