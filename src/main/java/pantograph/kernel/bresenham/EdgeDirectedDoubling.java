package pantograph.kernel.bresenham;

import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.passes.LineCache;
import pantograph.kernel.resample.passes.Lines;

/**
 * Edge-directed doubling, centered on the source.
 *
 * <p>The centers of four neighbors form a cell that holds four result pixels. The cell is cut into
 * two triangles along the diagonal whose ends differ less, which is the one that follows an edge,
 * and each result is interpolated in its triangle. A tie is bilinear. Ramps come out exact, and no
 * result leaves the range of its cell.
 */
final class EdgeDirectedDoubling extends DerivedRaster {
  private final boolean ignoreNaN;

  EdgeDirectedDoubling(Raster source, boolean ignoreNaN) {
    super(source, source.type(), 2 * source.width(), 2 * source.height(), source.depth());
    this.ignoreNaN = ignoreNaN;
  }

  @Override
  public RowReader open(int from, int to) {
    return new DoublingReader(from, to);
  }

  /** Cell k lies between source pixels k - 1 and k, and holds results 2k - 1 and 2k. */
  private final class DoublingReader extends RowReader {
    private final LineCache<Pixels> corners;
    private final CellFiller cells;
    private final Pixels upper;
    private final Pixels lower;
    private final int skipped;
    private int filledPlane;
    private int filledCell = -1;

    DoublingReader(int from, int to) {
      super(type(), to - from);
      int left = (from + 1) / 2 - 1;
      int count = to / 2 - left;
      Lines<Pixels> rows = withRepeatedEdges(left, left + count + 1);
      corners = new LineCache<>(() -> Pixels.allocate(type(), count + 1), rows, 2);
      cells =
          type() == PixelType.FLOAT
              ? new FloatCells(count, ignoreNaN)
              : new IntCells(count, type().channels());
      upper = Pixels.allocate(type(), 2 * count);
      lower = Pixels.allocate(type(), 2 * count);
      skipped = from - (2 * left + 1);
    }

    @Override
    public void read(int plane, int y, Pixels into, int offset) {
      int cell = (y + 1) / 2;
      if (cell != filledCell || plane != filledPlane) {
        Pixels top = corners.get(plane, Math.max(0, cell - 1));
        cells.fill(top, corners.get(plane, Math.min(cell, source.height() - 1)), upper, lower);
        filledCell = cell;
        filledPlane = plane;
      }
      ((y & 1) == 1 ? upper : lower).copyTo(skipped, into, offset, length());
    }
  }

  /** Reads a span that may reach one pixel past either edge. */
  private Lines<Pixels> withRepeatedEdges(int from, int to) {
    int before = from < 0 ? 1 : 0;
    RowReader rows = source.open(from + before, Math.min(to, source.width()));
    return (plane, y, into) -> {
      rows.read(plane, y, into, before);
      into.copyTo(before, into, 0, 1);
      into.copyTo(before + rows.length() - 1, into, to - from - 1, 1);
    };
  }

  /** Fills a row of cells: two result rows from the two source rows around them. */
  interface CellFiller {
    void fill(Pixels top, Pixels bottom, Pixels upper, Pixels lower);
  }
}
