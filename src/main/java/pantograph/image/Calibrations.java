package pantograph.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** ImageJ's calibration to a grid and back. */
final class Calibrations {
  private Calibrations() {}

  static Grid grid(Calibration calibration) {
    return new Grid(
        new AxisCalibration(calibration.pixelWidth, calibration.getXUnit()),
        new AxisCalibration(calibration.pixelHeight, calibration.getYUnit()),
        new AxisCalibration(calibration.pixelDepth, calibration.getZUnit()),
        calibration.scaled());
  }

  /**
   * The calibration under which each physical point keeps its coordinates and each value its
   * meaning.
   */
  static Calibration scaled(ImagePlus source, Picture result) {
    Calibration before = source.getCalibration();
    Calibration after = before.copy();
    Grid grid = result.grid();
    if (grid.isCalibrated()) {
      after.pixelWidth = grid.x().pixelSize();
      after.pixelHeight = grid.y().pixelSize();
      after.pixelDepth = grid.z().pixelSize();
      if (!before.scaled()) {
        after.setUnit(grid.x().unit());
      }
    }
    after.xOrigin = grid.x().fromSource(before.xOrigin);
    after.yOrigin = grid.y().fromSource(before.yOrigin);
    after.zOrigin = grid.z().fromSource(before.zOrigin);
    if (before.getInvertY()) {
      // With an inverted Y axis, ImageJ takes an origin of exactly 0 to mean the last row.
      double origin =
          grid.y().fromSource(before.yOrigin == 0 ? source.getHeight() - 1 : before.yOrigin);
      after.yOrigin = origin == 0 ? 1e-9 : origin;
    }
    PixelValues.Meaning meaning = result.values().meaning();
    if (meaning != PixelValues.Meaning.STORED) {
      after.disableDensityCalibration();
    }
    if (meaning == PixelValues.Meaning.CALIBRATED || meaning == PixelValues.Meaning.SUMS) {
      after.setValueUnit(before.getValueUnit());
    }
    return after;
  }
}
