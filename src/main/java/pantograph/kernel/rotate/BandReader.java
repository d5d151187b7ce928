package pantograph.kernel.rotate;

import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Memory;

/**
 * Serves rows from a band that it computes ahead, because one skewed row alone touches nearly as
 * much of the source as many neighboring rows do.
 *
 * <p>A reader cannot know how many rows its caller wants. So each band is as high as the run of
 * rows that has been read so far, which wastes at most half of the work.
 */
final class BandReader extends RowReader {
  private static final int MIN_ROWS = 16;
  private static final int MAX_ROWS = 128;
  private static final long MAX_BYTES = Math.min(16 << 20, Memory.SCRATCH.bytes());

  private final Raster result;
  private final Tiles tiles;
  private final int from;
  private final int maxRows;
  private final Row row = new Row();

  private Pixels band;
  private int bandPlane = -1;
  private int bandTop;
  private int bandEnd;
  private int runTop;

  BandReader(Raster result, Tiles tiles, int from, int to) {
    super(result.type(), to - from);
    this.result = result;
    this.tiles = tiles;
    this.from = from;
    long rowBytes = (long) length() * result.type().bytesPerPixel();
    this.maxRows = Integer.highestOneBit((int) Math.min(MAX_ROWS, MAX_BYTES / rowBytes) | 1);
  }

  @Override
  public Row view(int plane, int y) {
    if (plane != bandPlane || y < bandTop || y >= bandEnd) {
      computeBand(plane, y);
    }
    return row.pointAt(band, (y - bandTop) * length());
  }

  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    Row computed = view(plane, y);
    computed.pixels().copyTo(computed.offset(), into, offset, length());
  }

  private void computeBand(int plane, int y) {
    // A later step that samples may skip a few rows, and is still reading from top to bottom.
    if (plane != bandPlane || y < bandEnd || y - bandEnd >= MIN_ROWS) {
      runTop = y;
    }
    int rows = Math.min(Math.max(MIN_ROWS, y - runTop), Math.min(maxRows, result.height() - y));
    if (band == null || band.length() < rows * length()) {
      band = Pixels.allocate(result.type(), rows * length());
    }
    // If the source fails halfway, the band must not pass for a finished one.
    bandPlane = -1;
    tiles.compute(plane, new Bounds(from, y, length(), rows), new Plane(band, 0, length()));
    bandPlane = plane;
    bandTop = y;
    bandEnd = y + rows;
  }
}
