package pantograph.step.size;

import pantograph.picture.AxisCalibration;
import pantograph.picture.Unit;
import pantograph.step.ScalingException;

/** Converts pixel sizes between units, and refuses a unit that is not a length. */
public final class PhysicalSizes {
  private PhysicalSizes() {}

  /** The pixel size of one axis in the unit of another. */
  public static double pixelSizeIn(AxisCalibration axis, AxisCalibration other) {
    return axis.unit().equals(other.unit())
        ? axis.pixelSize()
        : unitOf(axis).convert(axis.pixelSize(), unitOf(other));
  }

  public static double dpi(AxisCalibration axis) {
    return Unit.INCH.convert(1, unitOf(axis)) / axis.pixelSize();
  }

  static Unit unitOf(AxisCalibration axis) {
    if (axis.lengthUnit() == null) {
      throw ScalingException.unsupported(
          "This size needs the pixel size as a length, and the unit '"
              + axis.unit()
              + "' is not a known one, such as nm, µm, mm, cm or inch.");
    }
    return axis.lengthUnit();
  }
}
