package pantograph.image;

import ij.measure.Calibration;
import pantograph.image.plane.Planes;
import pantograph.kernel.PixelType;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.picture.ValueFunction;

/** ImageJ's calibration as part of a description, and back. */
public final class Calibrations {
  /** Stands for an origin of 0 on an inverted Y axis, which ImageJ would read as the last row. */
  private static final double NEARLY_ZERO = 1e-9;

  private Calibrations() {}

  static Grid grid(Calibration calibration, int height) {
    boolean pointsUp = calibration.getInvertY();
    double yOrigin = pointsUp && calibration.yOrigin == 0 ? height - 1 : calibration.yOrigin;
    Grid grid =
        new Grid(
            AxisCalibration.ofImageJ(
                calibration.pixelWidth, calibration.getXUnit(), calibration.xOrigin),
            AxisCalibration.ofImageJ(calibration.pixelHeight, calibration.getYUnit(), yOrigin),
            AxisCalibration.ofImageJ(
                calibration.pixelDepth, calibration.getZUnit(), calibration.zOrigin),
            calibration.scaled());
    return pointsUp ? grid.withYPointingUp() : grid;
  }

  /** The calibration must belong to an image of this type, or its table has the wrong length. */
  public static PixelValues values(Calibration calibration, PixelType type) {
    float[] table =
        Planes.hasValueTable(type) && calibration.calibrated() ? calibration.getCTable() : null;
    PixelValues values = PixelValues.PLAIN;
    if (table != null) {
      double[] given = calibration.getCoefficients();
      double[] coefficients = given == null ? new double[0] : given;
      values =
          PixelValues.calibrated(
              new ValueFunction(calibration.getFunction(), coefficients, calibration.zeroClip()),
              table);
    }
    String unit = calibration.getValueUnit();
    return Calibration.DEFAULT_VALUE_UNIT.equals(unit) ? values : values.withUnit(unit);
  }

  /**
   * Under this calibration each physical point keeps its coordinates, and each value its meaning.
   */
  static Calibration of(Picture picture) {
    Calibration calibration = new Calibration();
    setGrid(calibration, picture.grid());
    setValues(calibration, picture.values());
    calibration.frameInterval = picture.description().frameInterval();
    calibration.setTimeUnit(picture.description().timeUnit());
    ImageJSettings settings = ImageJSettings.of(picture);
    calibration.fps = settings.framesPerSecond;
    calibration.loop = settings.loopsBackAndForth;
    calibration.info = settings.calibrationInfo;
    return calibration;
  }

  private static void setGrid(Calibration calibration, Grid grid) {
    if (grid.isCalibrated()) {
      calibration.pixelWidth = grid.x().pixelSize();
      calibration.pixelHeight = grid.y().pixelSize();
      calibration.pixelDepth = grid.z().pixelSize();
      calibration.setUnit(grid.x().unit());
      if (!grid.y().unit().equals(grid.x().unit())) {
        calibration.setYUnit(grid.y().unit());
      }
      if (!grid.z().unit().equals(grid.x().unit())) {
        calibration.setZUnit(grid.z().unit());
      }
    }
    calibration.setInvertY(grid.yPointsUp());
    calibration.xOrigin = grid.x().origin();
    calibration.yOrigin =
        grid.yPointsUp() && grid.y().origin() == 0 ? NEARLY_ZERO : grid.y().origin();
    calibration.zOrigin = grid.z().origin();
  }

  private static void setValues(Calibration calibration, PixelValues values) {
    ValueFunction function = values.function();
    if (function != null && function.number() == Calibration.CUSTOM) {
      calibration.setCTable(values.calibratedValues(), null);
    } else if (function != null) {
      double[] coefficients = function.coefficients();
      calibration.setFunction(
          function.number(),
          coefficients.length == 0 ? null : coefficients,
          null,
          function.clipsAtZero());
    }
    if (values.unit() != null) {
      calibration.setValueUnit(values.unit());
    }
  }
}
