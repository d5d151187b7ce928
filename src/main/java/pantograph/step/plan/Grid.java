package pantograph.step.plan;

/** The three {@link Ruler}s of a picture. */
public final class Grid {
  private static final Ruler PIXELS = new Ruler(1, "pixel");

  static final Grid UNCALIBRATED = new Grid(PIXELS, PIXELS, PIXELS, false);

  private final Ruler x;
  private final Ruler y;
  private final Ruler z;
  private final boolean calibrated;

  public Grid(Ruler x, Ruler y, Ruler z, boolean calibrated) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.calibrated = calibrated;
  }

  public Ruler x() {
    return x;
  }

  public Ruler y() {
    return y;
  }

  public Ruler z() {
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
  Grid shifted(double left, double top) {
    return new Grid(x.moved(left, 1), y.moved(top, 1), z, calibrated);
  }
}
