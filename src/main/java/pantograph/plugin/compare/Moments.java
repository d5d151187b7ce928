package pantograph.plugin.compare;

import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.picture.Grid;
import pantograph.picture.Picture;

/** The mean of a plane and its center of mass, without the pixels that are not finite. */
final class Moments {
  private final Picture plane;
  private final boolean asDisplayed;
  private double count;
  private double sum;
  private double sumX;
  private double sumY;
  private double placesX;
  private double placesY;
  private double lowest = Double.POSITIVE_INFINITY;

  /** Of calibrated values, or {@code asDisplayed} of the brightness of an 8-bit plane's LUT. */
  Moments(Picture plane, boolean asDisplayed) {
    this.plane = plane;
    this.asDisplayed = asDisplayed;
    RowReader rows = plane.raster().open(0, plane.width());
    for (int y = 0; y < plane.height(); y++) {
      Row row = rows.view(0, y);
      for (int x = 0; x < plane.width(); x++) {
        double value = value(row.pixels(), row.offset() + x);
        if (Double.isFinite(value)) {
          count++;
          sum += value;
          sumX += value * (x + 0.5);
          sumY += value * (y + 0.5);
          placesX += x + 0.5;
          placesY += y + 0.5;
          lowest = Math.min(lowest, value);
        }
      }
    }
  }

  private double value(Pixels pixels, int index) {
    switch (pixels.type()) {
      case RGB:
        return luminance(pixels.ints()[index]);
      case FLOAT:
        return pixels.floats()[index];
      case GRAY16:
        return calibrated(pixels.shorts()[index] & 0xffff);
      default:
        int stored = pixels.bytes()[index] & 0xff;
        return asDisplayed ? plane.colors().brightness(stored) : calibrated(stored);
    }
  }

  private double calibrated(int stored) {
    float[] values = plane.values().calibratedValues();
    return values == null ? stored : values[stored];
  }

  private static double luminance(int rgb) {
    return 0.299 * (rgb >> 16 & 0xff) + 0.587 * (rgb >> 8 & 0xff) + 0.114 * (rgb & 0xff);
  }

  double mean() {
    return sum / count;
  }

  /** The value that weighs nothing: 0, unless there are negative ones, which would cancel out. */
  double floor() {
    return Math.min(0, lowest);
  }

  /** X and Y from the top left corner, with pixels as large as a grid says. */
  double[] centroid(Grid grid, double floor) {
    double mass = sum - floor * count;
    return new double[] {
      grid.x().pitch() * (sumX - floor * placesX) / mass,
      grid.y().pitch() * (sumY - floor * placesY) / mass
    };
  }
}
