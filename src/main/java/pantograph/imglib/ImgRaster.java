package pantograph.imglib;

import java.util.Arrays;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.img.WrappedImg;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.view.Views;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** An ImgLib2 image as a raster. It copies blocks of rows, and touches no cell beside them. */
final class ImgRaster extends Raster {
  private static final int MAX_BLOCK_PIXELS = 1 << 18;

  private final RandomAccessibleInterval<?> image;
  private final ImgLayout layout;
  private final ImgType coding;

  /**
   * A lazy image may compute a cell each time it is asked for, so all rows of a cell are fetched at
   * once. For other images this is 1.
   */
  private final int cellHeight;

  private PrimitiveBlocks<?> original;

  ImgRaster(RandomAccessibleInterval<?> source, ImgLayout layout, ImgType coding) {
    super(coding.pixelType, layout.width(), layout.height(), layout.depth());
    this.image = source instanceof WrappedImg ? ((WrappedImg<?>) source).getImg() : source;
    this.layout = layout;
    this.coding = coding;
    boolean hasLazyRows = image instanceof LazyCellImg && image.numDimensions() > 1;
    this.cellHeight = hasLazyRows ? ((LazyCellImg<?, ?>) image).getCellGrid().cellDimension(1) : 1;
  }

  /** A copier for one reader, which begins at this position. */
  private synchronized PrimitiveBlocks<?> newCopier(long[] position) {
    if (original == null) {
      // A copier keeps a view's translation in an int, so one that is far off must cancel first.
      RandomAccessibleInterval<?> atZero = Views.zeroMin(LazyImg.probedAt(image, position));
      original =
          coding.blocksOf(atZero.numDimensions() == 1 ? Views.addDimension(atZero, 0, 0) : atZero);
    }
    return original.independentCopy();
  }

  /** The image keeps its own cells in memory, whatever the number of readers. */
  @Override
  public long bytesHeldPerReader() {
    return 0;
  }

  @Override
  public RowReader open(int from, int to) {
    return new Reader(from, to);
  }

  private final class Reader extends RowReader {
    private final int maxRows =
        Math.max(1, Math.min(Math.min(cellHeight, height()), MAX_BLOCK_PIXELS / length()));
    private final Pixels block = Pixels.allocate(type(), maxRows * length());
    private final long[] corner = new long[Math.max(2, image.numDimensions())];
    private final int[] size = new int[corner.length];
    private final Row row = new Row();
    private ImgType.Loader loader;
    private int loadedPlane = -1;

    Reader(int from, int to) {
      super(type(), to - from);
      Arrays.fill(size, 1);
      corner[0] = from;
      size[0] = to - from;
    }

    @Override
    public Row view(int plane, int y) {
      if (plane != loadedPlane || y < corner[1] || y >= corner[1] + size[1]) {
        int top = y - y % cellHeight % maxRows;
        layout.locate(plane, corner);
        corner[1] = top;
        size[1] = Math.min(maxRows, Math.min(height() - top, cellHeight - top % cellHeight));
        if (loader == null) {
          loader = coding.loader(newCopier(corner), block);
        }
        loadedPlane = -1;
        loader.load(corner, size);
        loadedPlane = plane;
      }
      return row.pointAt(block, (y - (int) corner[1]) * length());
    }

    @Override
    public void read(int plane, int y, Pixels into, int offset) {
      block.copyTo(view(plane, y).offset(), into, offset, length());
    }
  }
}
