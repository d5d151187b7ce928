package pantograph.step.plan;

import java.util.Locale;
import pantograph.step.ScalingException;

/**
 * One axis of a picture: the size of its pixels, and where they lie in the first source of the
 * chain. Pixel k covers the coordinates from k to k + 1.
 */
public final class Ruler {
  private static final double METRES_PER_INCH = 0.0254;

  private final double sourcePixelSize;
  private final String unit;
  private final double start;
  private final double pitch;

  public Ruler(double pixelSize, String unit) {
    this(pixelSize, unit, 0, 1);
  }

  private Ruler(double sourcePixelSize, String unit, double start, double pitch) {
    this.sourcePixelSize = sourcePixelSize;
    this.unit = unit;
    this.start = start;
    this.pitch = pitch;
  }

  /** The ruler of pixels that begin at coordinate {@code from} and are {@code by} times as wide. */
  public Ruler moved(double from, double by) {
    return new Ruler(sourcePixelSize, unit, start + from * pitch, pitch * by);
  }

  /** The same pixels, now known to have this resolution. */
  Ruler atDpi(double dpi) {
    return new Ruler(1 / dpi / pitch, "inch", start, pitch);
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
  double pixelSizeIn(Ruler other) {
    return unit.equals(other.unit) ? pixelSize() : pixelSize() * metres() / other.metres();
  }

  public double dpi() {
    return METRES_PER_INCH / metres() / pixelSize();
  }

  private double metres() {
    switch (unit.toLowerCase(Locale.ROOT)) {
      case "inch":
      case "inches":
      case "in":
        return METRES_PER_INCH;
      case "m":
      case "meter":
        return 1;
      case "cm":
        return 1e-2;
      case "mm":
        return 1e-3;
      case "µm":
      case "μm":
      case "um":
      case "micron":
      case "microns":
        return 1e-6;
      case "nm":
        return 1e-9;
      case "å":
      case "angstrom":
        return 1e-10;
      default:
        throw new ScalingException(
            "This size needs the pixel size as a length, and the unit '"
                + unit
                + "' is not a known one, such as nm, µm, mm, cm or inch.");
    }
  }
}
