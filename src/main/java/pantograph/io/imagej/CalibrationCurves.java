package pantograph.io.imagej;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ShortProcessor;
import pantograph.image.Calibrations;
import pantograph.kernel.PixelType;
import pantograph.picture.PixelValues;
import pantograph.picture.ValueFunction;

/** Has ImageJ work out its calibration functions, so that the values are just those it shows. */
final class CalibrationCurves {
  private CalibrationCurves() {}

  /** Returns {@code otherwise} for a function that ImageJ would not apply either. */
  static PixelValues apply(ValueFunction function, PixelType type, PixelValues otherwise) {
    int number = function.number();
    double[] coefficients = function.coefficients();
    boolean isCurve =
        number >= Calibration.STRAIGHT_LINE
            && number <= Calibration.EXP_RECOVERY
            && coefficients.length >= 2;
    if (!isCurve && number != Calibration.UNCALIBRATED_OD) {
      return otherwise;
    }
    ImagePlus image =
        new ImagePlus(
            "", type == PixelType.GRAY8 ? new ByteProcessor(1, 1) : new ShortProcessor(1, 1));
    Calibration calibration = image.getLocalCalibration();
    calibration.setFunction(number, isCurve ? coefficients : null, null, function.clipsAtZero());
    return Calibrations.values(calibration, type);
  }
}
