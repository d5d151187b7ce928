package pantograph.kernel.leptonica;

import java.util.function.IntToDoubleFunction;
import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** A result that knows how it lies over its source. A size of 0 means that Leptonica refuses. */
public final class PositionedRaster extends DerivedRaster {
  /** Enough result pixels to know their mean displacement within a thousandth of a pixel. */
  private static final int MEASURED_PIXELS = 4096;

  public final String method;
  public final Axis x;
  public final Axis y;

  /** How far features lie to the right of and below their true place, in result pixels. */
  public final double shiftX;

  public final double shiftY;

  PositionedRaster(String method, Raster pixels, Axis x, Axis y, double shiftX, double shiftY) {
    super(pixels, pixels.type());
    this.method = method;
    this.x = x;
    this.y = y;
    this.shiftX = shiftX;
    this.shiftY = shiftY;
  }

  /** The functions give the source position that each result column and row shows. */
  PositionedRaster(
      String method,
      Raster pixels,
      Axis x,
      Axis y,
      IntToDoubleFunction column,
      IntToDoubleFunction row) {
    this(method, pixels, x, y, meanShift(x, column), meanShift(y, row));
  }

  private static double meanShift(Axis axis, IntToDoubleFunction position) {
    int count = Math.min(axis.result(), MEASURED_PIXELS);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += i + 0.5 - position.applyAsDouble(i) / axis.pitch();
    }
    return sum / Math.max(1, count);
  }

  @Override
  public RowReader open(int from, int to) {
    return source.open(from, to);
  }
}
