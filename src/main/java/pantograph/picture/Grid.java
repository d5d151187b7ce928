package pantograph.picture;

/** The calibration of a picture's three spatial axes. */
public final class Grid {
  private static final AxisCalibration PIXELS = new AxisCalibration(1, "pixel");
  public static final Grid UNCALIBRATED = new Grid(PIXELS, PIXELS, PIXELS, false);

  private final AxisCalibration x;
  private final AxisCalibration y;
  private final AxisCalibration z;
  private final boolean calibrated;
  private final boolean hasSliceSpacing;
  private final boolean yPointsUp;

  public Grid(AxisCalibration x, AxisCalibration y, AxisCalibration z, boolean calibrated) {
    this(x, y, z, calibrated, calibrated, false);
  }

  private Grid(
      AxisCalibration x,
      AxisCalibration y,
      AxisCalibration z,
      boolean calibrated,
      boolean hasSliceSpacing,
      boolean yPointsUp) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.calibrated = calibrated;
    this.hasSliceSpacing = hasSliceSpacing;
    this.yPointsUp = yPointsUp;
  }

  /** For a source that states no distance between slices. As in ImageJ, that counts as 1. */
  public static Grid ofPlane(AxisCalibration x, AxisCalibration y) {
    return new Grid(x, y, new AxisCalibration(1, x.unit()), true, false, false);
  }

  /** The same grid, with positions that grow from the bottom to the top. */
  public Grid withYPointingUp() {
    return new Grid(x, y, z, calibrated, hasSliceSpacing, true);
  }

  /** The same kind of grid, with other axes in the plane. */
  public Grid withPlane(AxisCalibration newX, AxisCalibration newY) {
    return new Grid(newX, newY, z, calibrated, hasSliceSpacing, yPointsUp);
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

  /** Whether the source states the pixel size along Z too. */
  public boolean hasSliceSpacing() {
    return hasSliceSpacing;
  }

  public boolean yPointsUp() {
    return yPointsUp;
  }

  Grid scaled(Size size) {
    double dpi = size.assumedDpi();
    return new Grid(
        (dpi > 0 ? x.atDpi(dpi) : x).moved(0, size.x().pitch()),
        (dpi > 0 ? y.atDpi(dpi) : y).moved(0, size.y().pitch()),
        (dpi > 0 ? z.inUnit("inch") : z).moved(0, size.z().pitch()),
        calibrated || dpi > 0,
        hasSliceSpacing,
        yPointsUp);
  }

  /** The grid whose top left corner lies at these coordinates of this one. */
  public Grid shifted(double left, double top) {
    return withPlane(x.moved(left, 1), y.moved(top, 1));
  }
}
