package pantograph.picture;

/**
 * One axis of a picture: the size of its pixels, its origin, and where its pixels lie in the first
 * source of the chain. Pixel k covers the coordinates from k to k + 1.
 */
public final class AxisCalibration {
  private final double pixelSize;
  private final String unit;
  private final double origin;
  private final boolean hasPosition;
  private final double start;
  private final double pitch;

  /** An axis whose source states no position, so that positions count from its corner. */
  public AxisCalibration(double pixelSize, String unit) {
    this(pixelSize, unit, 0, false, 0, 1);
  }

  /** {@code origin} is the coordinate, in pixels from the corner, at which the position is 0. */
  public AxisCalibration(double pixelSize, String unit, double origin) {
    this(pixelSize, unit, origin, true, 0, 1);
  }

  /** For ImageJ's calibration, in which an origin of 0 means that nobody has set one. */
  public static AxisCalibration ofImageJ(double pixelSize, String unit, double origin) {
    return new AxisCalibration(pixelSize, unit, origin, origin != 0, 0, 1);
  }

  private AxisCalibration(
      double pixelSize,
      String unit,
      double origin,
      boolean hasPosition,
      double start,
      double pitch) {
    this.pixelSize = pixelSize;
    this.unit = unit;
    this.origin = origin;
    this.hasPosition = hasPosition;
    this.start = start;
    this.pitch = pitch;
  }

  /** The axis of pixels that begin at coordinate {@code from} and are {@code by} times as wide. */
  public AxisCalibration moved(double from, double by) {
    return new AxisCalibration(
        pixelSize * by, unit, (origin - from) / by, hasPosition, toSource(from), pitch * by);
  }

  /** An axis in a new direction, with its origin in its own pixels, {@code by} times as wide. */
  AxisCalibration restarted(double by, double newOrigin) {
    return new AxisCalibration(pixelSize * by, unit, newOrigin, hasPosition, 0, pitch * by);
  }

  /** The same pixels, now known to have this size. */
  public AxisCalibration withPixelSize(double size, String newUnit) {
    return new AxisCalibration(size, newUnit, origin, hasPosition, start, pitch);
  }

  /** The same pixels, now known to have the size and the position of another axis's. */
  AxisCalibration calibratedAs(AxisCalibration other) {
    return new AxisCalibration(
        other.pixelSize, other.unit, other.origin, other.hasPosition, start, pitch);
  }

  public double pixelSize() {
    return pixelSize;
  }

  public String unit() {
    return unit;
  }

  /** The coordinate, in this picture's pixels from the corner, at which the position is 0. */
  public double origin() {
    return origin;
  }

  /** Whether the source states a position. If not, the origin is the first source's corner. */
  public boolean hasPosition() {
    return hasPosition;
  }

  /** The width of a pixel, in pixels of the first source. */
  public double pitch() {
    return pitch;
  }

  /** Where a coordinate of the first source lies here. For X and Y, see {@link Grid#isTurned}. */
  public double fromSource(double coordinate) {
    return (coordinate - start) / pitch;
  }

  /** Where a coordinate of this picture lies in the first source. */
  public double toSource(double coordinate) {
    return start + coordinate * pitch;
  }

  /** Null if the unit is not a known length. */
  public Unit lengthUnit() {
    return Unit.ofLength(unit);
  }
}
