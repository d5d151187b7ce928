package pantograph.header;

import java.math.BigDecimal;
import java.math.MathContext;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** How a result's pixels lie over its source's. The axes are numbered 0 for X, 1 for Y, 2 for Z. */
final class GridChange {
  private final Picture source;
  private final Picture result;

  GridChange(Picture source, Picture result) {
    this.source = source;
    this.result = result;
  }

  int sourceLength(int axis) {
    return length(source, axis);
  }

  int length(int axis) {
    return length(result, axis);
  }

  private static int length(Picture picture, int axis) {
    return axis == 0 ? picture.width() : axis == 1 ? picture.height() : picture.depth();
  }

  AxisCalibration axis(int axis) {
    Grid grid = result.grid();
    return axis == 0 ? grid.x() : axis == 1 ? grid.y() : grid.z();
  }

  /** The size of a result pixel, in source pixels. */
  double pitch(int axis) {
    return axis(axis).pitch();
  }

  /** Whether the image was turned, so that no axis of the plane can be followed by itself. */
  boolean isTurned() {
    return result.grid().isTurned();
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

  boolean changesValueScale() {
    return result.values().meaning() != PixelValues.Meaning.STORED;
  }

  /** Fourteen digits, which hides the noise of binary fractions and fits a FITS card. */
  static String print(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(14)).stripTrailingZeros();
    return rounded.scale() < 0 && rounded.scale() > -8
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
