package pantograph.kernel.leptonica;

import pantograph.kernel.DerivedRaster;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** One raster in a top left rectangle, and another of the same size to its right and below. */
final class RasterWithBorder extends DerivedRaster {
  private final Raster inner;
  private final int columns;
  private final int rows;

  RasterWithBorder(Raster inner, Raster outer, int columns, int rows) {
    super(outer, outer.type());
    this.inner = inner;
    this.columns = columns;
    this.rows = rows;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader below = source.open(from, to);
    if (from >= columns || rows == 0) {
      return below;
    }
    RowReader left = inner.open(from, Math.min(to, columns));
    RowReader right = to > columns ? source.open(columns, to) : null;
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        (y < rows ? left : below).read(plane, y, into, offset);
        if (y < rows && right != null) {
          right.read(plane, y, into, offset + left.length());
        }
      }
    };
  }
}
