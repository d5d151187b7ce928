package pantograph.picture;

import pantograph.kernel.Affine;

/**
 * The calibration of a picture's three spatial axes, and where the picture lies in the first source
 * of its chain. Code that moves positions within a plane uses {@link #fromSource}, which also holds
 * after a rotation.
 */
public final class Grid {
  private static final AxisCalibration PIXELS = new AxisCalibration(1, "pixel");
  public static final Grid UNCALIBRATED = new Grid(PIXELS, PIXELS, PIXELS, false);

  private final AxisCalibration x;
  private final AxisCalibration y;
  private final AxisCalibration z;
  private final boolean calibrated;
  private final boolean hasSliceSpacing;
  private final boolean yPointsUp;

  /** Takes the coordinates that X and Y lead back to on to those of the first source. */
  private final Affine turn;

  public Grid(AxisCalibration x, AxisCalibration y, AxisCalibration z, boolean calibrated) {
    this(x, y, z, calibrated, calibrated, false, Affine.IDENTITY);
  }

  private Grid(
      AxisCalibration x,
      AxisCalibration y,
      AxisCalibration z,
      boolean calibrated,
      boolean hasSliceSpacing,
      boolean yPointsUp,
      Affine turn) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.calibrated = calibrated;
    this.hasSliceSpacing = hasSliceSpacing;
    this.yPointsUp = yPointsUp;
    this.turn = turn;
  }

  /** For a source that states no distance between slices. As in ImageJ, that counts as 1. */
  public static Grid ofPlane(AxisCalibration x, AxisCalibration y) {
    return new Grid(x, y, new AxisCalibration(1, x.unit()), true, false, false, Affine.IDENTITY);
  }

  /** The same grid, with positions that grow from the bottom to the top. */
  public Grid withYPointingUp() {
    return new Grid(x, y, z, calibrated, hasSliceSpacing, true, turn);
  }

  /** The same kind of grid, with other axes in the plane. */
  public Grid withPlane(AxisCalibration newX, AxisCalibration newY) {
    return new Grid(newX, newY, z, calibrated, hasSliceSpacing, yPointsUp, turn);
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

  /** Takes a point of this picture to the same point of the first source. */
  public Affine toSource() {
    return Affine.scaling(x.pitch(), y.pitch())
        .then(Affine.shift(x.toSource(0), y.toSource(0)))
        .then(turn);
  }

  public Affine fromSource() {
    return toSource().inverse();
  }

  /**
   * Whether the picture has been rotated. Then X and Y alone no longer say where it lies in the
   * first source, and metadata that depends on a direction must be turned too or dropped.
   */
  public boolean isTurned() {
    return turn != Affine.IDENTITY;
  }

  /**
   * The grid of a rotated picture, whose pixels are {@code by} times as wide. {@code toThis} takes
   * its points to ours. Unless it keeps the axes, the new pixels are square.
   */
  public Grid turned(Affine toThis, double by) {
    if (toThis.isUpright()) {
      return withPlane(x.moved(toThis.x(0, 0), by), y.moved(toThis.y(0, 0), by));
    }
    AxisCalibration across = toThis.swapsAxes() ? y : x;
    AxisCalibration down = toThis.keepsAxes() && !toThis.swapsAxes() ? y : x;
    Affine fromThis = toThis.inverse();
    AxisCalibration newX = across.restarted(by, fromThis.x(x.origin(), y.origin()));
    AxisCalibration newY = down.restarted(by, fromThis.y(x.origin(), y.origin()));
    Affine newTurn =
        Affine.scaling(1 / newX.pitch(), 1 / newY.pitch()).then(toThis).then(toSource());
    return new Grid(newX, newY, z, calibrated, hasSliceSpacing, yPointsUp, newTurn);
  }

  Grid scaled(Size size) {
    double dpi = size.assumedDpi();
    return new Grid(
        (dpi > 0 ? x.atDpi(dpi) : x).moved(0, size.x().pitch()),
        (dpi > 0 ? y.atDpi(dpi) : y).moved(0, size.y().pitch()),
        (dpi > 0 ? z.inUnit("inch") : z).moved(0, size.z().pitch()),
        calibrated || dpi > 0,
        hasSliceSpacing,
        yPointsUp,
        turn);
  }

  /** The grid whose top left corner lies at these coordinates of this one. */
  public Grid shifted(double left, double top) {
    return withPlane(x.moved(left, 1), y.moved(top, 1));
  }
}
