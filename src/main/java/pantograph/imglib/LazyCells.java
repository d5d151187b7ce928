package pantograph.imglib;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import net.imglib2.img.basictypeaccess.DataAccess;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.step.ScalingException;

/** The cells of a lazy result, each computed on the thread that asks for it. */
final class LazyCells implements LazyCellImg.Get<Cell<DataAccess>> {
  private static final int DEFAULT_SIDE = 256;
  private static final int MAX_REMEMBERED = 1 << 16;

  private final Raster raster;
  private final ImgLayout layout;
  private final ImgType coding;
  final CellGrid grid;

  /** The least recently used first. */
  private final Map<Long, Reference<Cell<DataAccess>>> cache = new LinkedHashMap<>(16, 0.75f, true);

  LazyCells(Raster raster, ImgLayout layout, ImgType coding, int[] cellSize) {
    this.raster = raster;
    this.layout = layout;
    this.coding = coding;
    this.grid = new CellGrid(layout.dimensions(), fullSize(cellSize, layout.dimensions()));
  }

  private static int[] fullSize(int[] given, long[] dimensions) {
    int[] size = new int[dimensions.length];
    double pixels = 1;
    for (int d = 0; d < size.length; d++) {
      int side = d < given.length ? given[d] : d < 2 ? DEFAULT_SIDE : 1;
      size[d] = (int) Math.min(side, dimensions[d]);
      pixels *= Math.max(0, size[d]);
    }
    if (given.length > size.length || pixels < 1 || pixels > Pixels.MAX_LENGTH) {
      throw new ScalingException(
          String.format(
              "A cell must have up to %s sides of 1 or more, and fit in one array; %s does not.",
              size.length, Arrays.toString(given)));
    }
    return size;
  }

  @Override
  public Cell<DataAccess> get(long index) {
    Cell<DataAccess> cell = recall(index);
    if (cell == null) {
      cell = compute(index);
      remember(index, cell);
    }
    return cell;
  }

  private synchronized Cell<DataAccess> recall(long index) {
    Reference<Cell<DataAccess>> known = cache.get(index);
    return known == null ? null : known.get();
  }

  private synchronized void remember(long index, Cell<DataAccess> cell) {
    cache.put(index, new SoftReference<>(cell));
    if (cache.size() > MAX_REMEMBERED) {
      cache.remove(cache.keySet().iterator().next());
    }
  }

  private Cell<DataAccess> compute(long index) {
    long[] min = new long[grid.numDimensions()];
    int[] size = new int[min.length];
    grid.getCellDimensions(index, min, size);
    long[] extent = Arrays.stream(size).asLongStream().toArray();
    int top = min.length > 1 ? (int) min[1] : 0;
    int height = min.length > 1 ? size[1] : 1;
    int planes = Arrays.stream(size).skip(2).reduce(1, (a, b) -> a * b);
    Pixels pixels = Pixels.allocate(raster.type(), size[0] * height * planes);
    RowReader rows = raster.open((int) min[0], (int) min[0] + size[0]);
    for (int i = 0; i < planes; i++) {
      int plane = layout.planeNumber(i, min, extent);
      for (int y = 0; y < height; y++) {
        rows.read(plane, top + y, pixels, (i * height + y) * size[0]);
      }
    }
    return new Cell<>(size, min, coding.encode(pixels));
  }
}
