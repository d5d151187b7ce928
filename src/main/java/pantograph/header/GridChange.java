package pantograph.header;

import java.math.BigDecimal;
import java.math.MathContext;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** How a result's pixels lie over its source's. The axes are numbered 0 for X, 1 for Y, 2 for Z. */
final class GridChange {
  private final Grid before;
  private final Grid after;
  final boolean changesValueScale;

  GridChange(Picture source, Picture result) {
    this.before = source.grid();
    this.after = result.grid();
    this.changesValueScale = result.values().meaning() != PixelValues.Meaning.STORED;
  }

  int sourceLength(int axis) {
    return before.size(axis);
  }

  int length(int axis) {
    return after.size(axis);
  }

  AxisCalibration axis(int axis) {
    return after.axis(axis);
  }

  /** The size of a result pixel, in source pixels. */
  double pitch(int axis) {
    return axis(axis).pitch();
  }

  /** Whether the image was turned, so that no axis of the plane can be followed by itself. */
  boolean isTurned() {
    return after.isTurned();
  }

  boolean changes(int axis) {
    return pitch(axis) != 1
        || axis(axis).toSource(0) != 0
        || length(axis) != sourceLength(axis)
        || (axis < 2 && isTurned());
  }

  boolean changesPlane() {
    return changes(0) || changes(1);
  }

  /** Fourteen digits, which hides the noise of binary fractions and fits a FITS card. */
  static String print(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(14)).stripTrailingZeros();
    return rounded.scale() < 0 && rounded.scale() > -8
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
