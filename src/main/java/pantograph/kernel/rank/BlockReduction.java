package pantograph.kernel.rank;

import java.util.Arrays;
import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** A raster whose pixels each draw on just the source pixels that they cover, in X, Y and Z. */
public abstract class BlockReduction extends DerivedRaster {
  protected final Axis x;
  protected final Axis y;
  protected final Axis z;

  protected BlockReduction(Raster source, Axis x, Axis y, Axis z) {
    super(source, source.type(), x.result(), y.result(), z.result());
    this.x = x;
    this.y = y;
    this.z = z;
  }

  @Override
  public final long bytesHeldPerReader() {
    return (long) ((double) z.maxCovered() * source.bytesHeldPerReader());
  }

  /** A reader that has the source's rows under its own. */
  protected abstract class BlockReader extends RowReader {
    /** The number of source columns under the span. */
    protected final int columns;

    /** One for each slice of a block: a virtual plane stays loaded while a reader is on it. */
    private final RowReader[] window = new RowReader[z.maxCovered()];

    protected BlockReader(int from, int to) {
      super(type(), to - from);
      Arrays.setAll(window, i -> source.open(x.first(from), x.end(to - 1)));
      this.columns = window[0].length();
    }

    /** The number of source rows under a result row, in all the slices that it covers. */
    protected final int rowsUnder(int plane, int row) {
      int slice = plane % depth();
      return Math.multiplyExact(y.end(row) - y.first(row), z.end(slice) - z.first(slice));
    }

    /** One of those rows, counted slice by slice. */
    protected final Row rowUnder(int plane, int row, int index) {
      int height = y.end(row) - y.first(row);
      int slice = z.first(plane % depth()) + index / height;
      return window[slice % window.length].view(
          plane / depth() * z.source() + slice, y.first(row) + index % height);
    }

    /** All of those rows as keys, in {@code kept} if that has room for them. */
    protected final int[][] keysUnder(int plane, int row, int[][] kept) {
      int count = rowsUnder(plane, row);
      int[][] keys = kept.length < count ? new int[count][columns] : kept;
      for (int i = 0; i < count; i++) {
        SortKeys.load(rowUnder(plane, row, i), columns, keys[i]);
      }
      return keys;
    }
  }
}
