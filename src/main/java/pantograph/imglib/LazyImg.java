package pantograph.imglib;

import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.DataAccess;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.NativeType;
import net.imglib2.util.Cast;

/**
 * A lazy image that tells its kind of storage without loading a cell. ImgLib2's own lazy image
 * loads its first cell to find that out.
 */
final class LazyImg<T extends NativeType<T>, A extends DataAccess> extends LazyCellImg<T, A> {
  private final A example;

  LazyImg(CellGrid grid, T type, Get<Cell<A>> cells, A example) {
    super(grid, type, cells);
    this.example = example;
  }

  /**
   * Wraps one of ImgLib2's lazy images so that it loads the cell at this position, which is needed
   * anyway, in place of its first.
   */
  static RandomAccessibleInterval<?> probedAt(RandomAccessibleInterval<?> image, long[] position) {
    return image.getClass() == LazyCellImg.class ? probedLazyAt(image, position) : image;
  }

  private static <T extends NativeType<T>, A extends DataAccess> LazyImg<T, A> probedLazyAt(
      RandomAccessibleInterval<?> image, long[] position) {
    LazyCellImg<T, A> plain = Cast.unchecked(image);
    CellGrid grid = plain.getCellGrid();
    long[] first = new long[grid.numDimensions()];
    grid.getCellPosition(position, first);
    Get<Cell<A>> cells =
        index -> {
          long[] cell = new long[first.length];
          grid.getCellGridPositionFlat(index, cell);
          return plain.getCells().getAt(cell);
        };
    return new LazyImg<>(grid, plain.getType(), cells, plain.getCells().getAt(first).getData());
  }

  @Override
  public A getAccessType() {
    return example;
  }
}
