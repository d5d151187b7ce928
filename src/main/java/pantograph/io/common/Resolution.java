package pantograph.io.common;

import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.size.PhysicalSizes;

/** A resolution in pixels per inch, as file formats state it. */
public final class Resolution {
  public static final double CM_PER_INCH = 2.54;
  public static final double METERS_PER_INCH = 0.0254;

  /**
   * Programs write 72 dpi when they know no resolution, so it counts as none, as it does in ImageJ.
   */
  private static final double PLACEHOLDER = 72;

  /**
   * We add this to a true 72 dpi in a TIFF tag, so that neither we nor ImageJ take it for the
   * placeholder.
   */
  private static final double MARK = 1e-6;

  /**
   * No scanner has this many dpi. From here on, pixels are measured in micrometers and not in
   * inches.
   */
  private static final double MICROSCOPIC = 9601;

  public final double x;
  public final double y;

  private Resolution(double x, double y) {
    this.x = x;
    this.y = y;
  }

  /** Returns null for the placeholder, and for numbers that are not positive. */
  public static Resolution perInch(double x, double y) {
    return x == PLACEHOLDER && y == PLACEHOLDER ? null : trusted(unmarked(x), unmarked(y));
  }

  /** From whole pixels to a meter, in which 300 dpi can only be written as 299.9994. */
  public static Resolution perMeter(long x, long y) {
    return perInch(dpi(x), dpi(y));
  }

  /** As {@link #perMeter}, from a program that writes no placeholder. */
  public static Resolution trustedPerMeter(long x, long y) {
    return trusted(dpi(x), dpi(y));
  }

  private static Resolution trusted(double x, double y) {
    return x > 0 && y > 0 && Double.isFinite(x * y) ? new Resolution(x, y) : null;
  }

  /** Takes the {@link #MARK} off a value that was read from a TIFF tag. */
  public static double unmarked(double value) {
    return Math.abs(value - PLACEHOLDER) < 2 * MARK ? PLACEHOLDER : value;
  }

  private static double dpi(long perMeter) {
    double whole = Math.rint(perMeter * METERS_PER_INCH);
    boolean rounded = Math.abs(whole / METERS_PER_INCH - perMeter) < 1 && whole < MICROSCOPIC;
    return rounded ? whole : perMeter * METERS_PER_INCH;
  }

  /** Null where the pixel size is not a length. */
  public static Resolution of(Picture picture) {
    AxisCalibration x = picture.grid().x();
    AxisCalibration y = picture.grid().y();
    return !picture.grid().isCalibrated() || x.lengthUnit() == null || y.lengthUnit() == null
        ? null
        : new Resolution(PhysicalSizes.dpi(x), PhysicalSizes.dpi(y));
  }

  /** The picture with the pixel size of a resolution, which may be null. */
  public static Picture calibrate(Picture picture, Resolution resolution) {
    return resolution == null ? picture : picture.withGrid(grid(resolution));
  }

  /** An uncalibrated grid for null. */
  public static Grid grid(Resolution resolution) {
    if (resolution == null) {
      return Grid.UNCALIBRATED;
    }
    boolean microscopic = resolution.x >= MICROSCOPIC;
    double unitsPerInch = microscopic ? METERS_PER_INCH * 1e6 : 1;
    String unit = microscopic ? "µm" : "inch";
    return Grid.ofPlane(
        new AxisCalibration(unitsPerInch / resolution.x, unit),
        new AxisCalibration(unitsPerInch / resolution.y, unit));
  }

  /** Pixels per unit as the numerator and the denominator of a TIFF tag. */
  public static int[] fraction(double value) {
    return continuedFraction(unmarked(value) == PLACEHOLDER ? PLACEHOLDER + MARK : value);
  }

  private static int[] continuedFraction(double value) {
    double[] before = {0, 1};
    double[] best = {1, 0};
    for (double rest = value; best[1] == 0 || Math.abs(best[0] / best[1] / value - 1) > 1e-14; ) {
      double whole = Math.floor(rest + 1e-9);
      double[] next = {whole * best[0] + before[0], whole * best[1] + before[1]};
      if (!(Math.max(next[0], next[1]) <= Integer.MAX_VALUE && whole >= 0)) {
        break;
      }
      before = best;
      best = next;
      rest = 1 / (rest - whole);
    }
    if (best[0] == 0 || best[1] == 0) {
      throw new ScalingException("The pixel size is too small or too large for the file format.");
    }
    return new int[] {(int) best[0], (int) best[1]};
  }
}
