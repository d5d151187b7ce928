package pantograph.picture;

/** The three {@link AxisCalibration}s of a picture. */
public final class Grid {
  private static final AxisCalibration PIXELS = new AxisCalibration(1, "pixel");

  static final Grid UNCALIBRATED = new Grid(PIXELS, PIXELS, PIXELS, false);

  private final AxisCalibration x;
  private final AxisCalibration y;
  private final AxisCalibration z;
  private final boolean calibrated;

  public Grid(AxisCalibration x, AxisCalibration y, AxisCalibration z, boolean calibrated) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.calibrated = calibrated;
  }

  public AxisCalibration x() {
    return x;
  }

  public AxisCalibration y() {
    return y;
  }

  public AxisCalibration z() {
    return z;
  }

  /** Whether pixels have a physical size. Without one, a result too is measured in its pixels. */
  public boolean isCalibrated() {
    return calibrated;
  }

  Grid scaled(Size size) {
    double dpi = size.assumedDpi();
    return new Grid(
        (dpi > 0 ? x.atDpi(dpi) : x).moved(0, size.x().pitch()),
        (dpi > 0 ? y.atDpi(dpi) : y).moved(0, size.y().pitch()),
        z.moved(0, size.z().pitch()),
        calibrated || dpi > 0);
  }

  /** The grid whose top left corner lies at these coordinates of this one. */
  public Grid shifted(double left, double top) {
    return new Grid(x.moved(left, 1), y.moved(top, 1), z, calibrated);
  }
}
