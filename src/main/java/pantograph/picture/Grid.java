package pantograph.picture;

import pantograph.kernel.Affine;

/**
 * Where a picture's pixels lie: for each spatial axis their number, spacing and position, and their
 * place in the first source of the chain. Code that moves positions within a plane uses {@link
 * #fromSource}, which also holds after a rotation.
 */
public final class Grid extends Immutable<Grid> {
  private static final AxisCalibration PIXELS = new AxisCalibration(1, "pixel");
  public static final Grid UNCALIBRATED = new Grid(PIXELS, PIXELS, PIXELS, false);

  /** X, Y and Z. */
  private AxisCalibration[] axes;

  private int[] sizes = {1, 1, 1};
  private boolean calibrated;
  private boolean hasSliceSpacing;
  private boolean yPointsUp;

  /** Takes the coordinates that X and Y lead back to on to those of the first source. */
  private Affine turn = Affine.IDENTITY;

  public Grid(AxisCalibration x, AxisCalibration y, AxisCalibration z, boolean calibrated) {
    this.axes = new AxisCalibration[] {x, y, z};
    this.calibrated = calibrated;
    this.hasSliceSpacing = calibrated;
  }

  /** For a source that states no distance between slices. As in ImageJ, that counts as 1. */
  public static Grid ofPlane(AxisCalibration x, AxisCalibration y) {
    return new Grid(x, y, new AxisCalibration(1, x.unit()), true)
        .changed(copy -> copy.hasSliceSpacing = false);
  }

  /** The same grid, with positions that grow from the bottom to the top. */
  public Grid withYPointingUp() {
    return changed(copy -> copy.yPointsUp = true);
  }

  /** The same kind of grid, with other axes in the plane. */
  public Grid withPlane(AxisCalibration newX, AxisCalibration newY) {
    return withAxes(newX, newY, z());
  }

  private Grid withAxes(AxisCalibration... newAxes) {
    return changed(copy -> copy.axes = newAxes);
  }

  /** With a width, a height and a depth. A picture gives its grid those of its raster. */
  public Grid sized(int... newSizes) {
    return changed(copy -> copy.sizes = newSizes);
  }

  /** The number of pixels along an axis: 0 is X, 1 is Y and 2 is Z. */
  public int size(int axis) {
    return sizes[axis];
  }

  public AxisCalibration axis(int axis) {
    return axes[axis];
  }

  public AxisCalibration x() {
    return axes[0];
  }

  public AxisCalibration y() {
    return axes[1];
  }

  public AxisCalibration z() {
    return axes[2];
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
    return Affine.scaling(x().pitch(), y().pitch())
        .then(Affine.shift(x().toSource(0), y().toSource(0)))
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
    AxisCalibration x = x();
    AxisCalibration y = y();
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
    return withPlane(newX, newY).changed(copy -> copy.turn = newTurn);
  }

  Grid scaled(Size size) {
    double dpi = size.assumedDpi();
    Grid known = dpi > 0 ? withAxes(x().atDpi(dpi), y().atDpi(dpi), z().inUnit("inch")) : this;
    return known
        .withAxes(
            known.x().moved(0, size.x().pitch()),
            known.y().moved(0, size.y().pitch()),
            known.z().moved(0, size.z().pitch()))
        .changed(copy -> copy.calibrated |= dpi > 0);
  }

  /** The grid whose top left corner lies at these coordinates of this one. */
  public Grid shifted(double left, double top) {
    return withPlane(x().moved(left, 1), y().moved(top, 1));
  }
}
