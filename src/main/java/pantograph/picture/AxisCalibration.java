package pantograph.picture;

import pantograph.step.ScalingException;

/**
 * One axis of a picture: the size of its pixels, and where they lie in the first source of the
 * chain. Pixel k covers the coordinates from k to k + 1.
 */
public final class AxisCalibration {
  private final double sourcePixelSize;
  private final String unit;
  private final double start;
  private final double pitch;

  public AxisCalibration(double pixelSize, String unit) {
    this(pixelSize, unit, 0, 1);
  }

  private AxisCalibration(double sourcePixelSize, String unit, double start, double pitch) {
    this.sourcePixelSize = sourcePixelSize;
    this.unit = unit;
    this.start = start;
    this.pitch = pitch;
  }

  /** The ruler of pixels that begin at coordinate {@code from} and are {@code by} times as wide. */
  public AxisCalibration moved(double from, double by) {
    return new AxisCalibration(sourcePixelSize, unit, start + from * pitch, pitch * by);
  }

  /** The same pixels, now known to have this resolution. */
  AxisCalibration atDpi(double dpi) {
    return new AxisCalibration(1 / dpi / pitch, "inch", start, pitch);
  }

  public double pixelSize() {
    return sourcePixelSize * pitch;
  }

  public String unit() {
    return unit;
  }

  /** The width of a pixel, in pixels of the first source. */
  public double pitch() {
    return pitch;
  }

  /** Where a coordinate of the first source lies here. */
  public double fromSource(double coordinate) {
    return (coordinate - start) / pitch;
  }

  /** Where a coordinate of this picture lies in the first source. */
  public double toSource(double coordinate) {
    return start + coordinate * pitch;
  }

  /** The pixel size in another axis's unit. */
  public double pixelSizeIn(AxisCalibration other) {
    return unit.equals(other.unit)
        ? pixelSize()
        : lengthUnit().convert(pixelSize(), other.lengthUnit());
  }

  public double dpi() {
    return LengthUnit.INCH.convert(1, lengthUnit()) / pixelSize();
  }

  public LengthUnit lengthUnit() {
    LengthUnit known = LengthUnit.named(unit);
    if (known == null) {
      throw new ScalingException(
          "This size needs the pixel size as a length, and the unit '"
              + unit
              + "' is not a known one, such as nm, µm, mm, cm or inch.");
    }
    return known;
  }
}
