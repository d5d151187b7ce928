package pantograph.picture;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  /** For each axis, the coordinate that an OME-Zarr gives to position 0; null for other sources. */
  private double[] shown;

  private boolean isPlacedByOthers;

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

  /**
   * For an OME-Zarr, whose coordinates are our positions plus {@code shifts}. With {@code
   * byOthers}, another program has placed it.
   */
  public Grid shownAt(double[] shifts, boolean byOthers) {
    return changed(
        copy -> {
          copy.shown = shifts;
          copy.isPlacedByOthers = byOthers;
        });
  }

  /**
   * The origin that is the same place as {@code other}'s. Programs that place an OME-Zarr take the
   * center of the first pixel of an image that states no position as 0, and we take its corner.
   */
  public double originBeside(Grid other, int axis) {
    AxisCalibration along = axes[axis];
    if (!other.isPlacedByOthers) {
      return along.origin();
    }
    return along.origin() - shiftInZarr(axis) / along.pixelSize();
  }

  /** What OME-Zarr adds to our positions. With no position, the first pixel's center is at 0. */
  public double shiftInZarr(int axis) {
    boolean placed = Arrays.stream(axes).anyMatch(AxisCalibration::hasPosition);
    return shown != null
        ? shown[axis]
        : placed ? 0 : -axes[axis].pixelSize() / axes[axis].pitch() / 2;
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
    return size.calibrate(
        withAxes(
            x().moved(size.x().start(), size.x().pitch()),
            y().moved(size.y().start(), size.y().pitch()),
            z().moved(size.z().start(), size.z().pitch())));
  }

  /** The same pixels, now known to be {@code across} by {@code down} inches. */
  public Grid inInches(double across, double down) {
    return withAxes(
            x().withPixelSize(across, "inch"),
            y().withPixelSize(down, "inch"),
            z().withPixelSize(z().pixelSize(), "inch"))
        .changed(copy -> copy.calibrated = true);
  }

  /** With another origin along an axis, in its pixels. */
  public Grid withOrigin(int axis, double origin) {
    return withAxis(
        axis, AxisCalibration.ofImageJ(axes[axis].pixelSize(), axes[axis].unit(), origin));
  }

  public Grid withAxis(int axis, AxisCalibration calibration) {
    AxisCalibration[] newAxes = axes.clone();
    newAxes[axis] = calibration;
    return withAxes(newAxes);
  }

  /** The same pixels along an axis, now known to lie exactly on those of another grid. */
  public Grid calibratedAs(Grid other, int axis) {
    return withAxis(axis, axes[axis].calibratedAs(other.axes[axis]))
        .changed(
            copy -> {
              copy.calibrated |= other.calibrated;
              copy.shown =
                  IntStream.range(0, 3)
                      .mapToDouble(each -> (each == axis ? other : this).shiftInZarr(each))
                      .toArray();
              copy.isPlacedByOthers = other.isPlacedByOthers;
              copy.hasSliceSpacing = axis == 2 ? other.hasSliceSpacing : hasSliceSpacing;
              copy.yPointsUp = axis == 1 ? other.yPointsUp : yPointsUp;
            });
  }

  /** The grid whose corner lies at these coordinates of this one, along X, Y and perhaps Z. */
  public Grid shifted(double... corner) {
    Grid grid = this;
    for (int axis = 0; axis < corner.length; axis++) {
      grid = grid.withAxis(axis, axes[axis].moved(corner[axis], 1));
    }
    return grid;
  }
}
