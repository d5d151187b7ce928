package pantograph.io.read;

import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.picture.Grid;
import pantograph.picture.Picture;

/** Turns a picture upright, as the orientation tag of TIFF and Exif (1 to 8) asks. */
public final class Orientation extends Raster {
  /** Each reader turns a band of rows at a time, and for that reads the source from the top. */
  private static final int BAND_PIXELS = 1 << 19;

  /** A source that decodes only from the top is read again for each band, so bands are larger. */
  private static final int BAND_PIXELS_FROM_TOP = 1 << 23;

  private final Raster source;
  private final boolean transposes;
  private final boolean mirrorsSourceX;
  private final boolean mirrorsSourceY;
  private final int bandPixels;

  private Orientation(Raster source, int tag, int bandPixels) {
    super(
        source.type(),
        tag > 4 ? source.height() : source.width(),
        tag > 4 ? source.width() : source.height(),
        source.depth());
    this.source = source;
    this.transposes = tag > 4;
    this.mirrorsSourceX = tag == 2 || tag == 3 || tag == 7 || tag == 8;
    this.mirrorsSourceY = tag == 3 || tag == 4 || tag == 6 || tag == 7;
    this.bandPixels = bandPixels;
  }

  /** Call it on a source's picture once that has its alpha and its pixel size. */
  public static Picture upright(Picture stored, int tag) {
    if (tag < 2 || tag > 8) {
      return stored;
    }
    // A picture that is one block stays in memory, so reading it again costs little.
    boolean inStrips =
        stored.access().chunk().width >= stored.width()
            && stored.access().chunk().height < stored.height();
    boolean costly = stored.isReadFromTop() || (tag > 4 && inStrips);
    int bandPixels = costly ? BAND_PIXELS_FROM_TOP : BAND_PIXELS;
    Grid grid = stored.grid();
    return stored
        .withMoved(raster -> new Orientation(raster, tag, bandPixels))
        .withGrid(tag > 4 ? grid.withPlane(grid.y(), grid.x()) : grid);
  }

  @Override
  public RowReader open(int from, int to) {
    int length = to - from;
    int bandHeight = Math.max(1, Math.min(height(), bandPixels / length));
    return new RowReader(type(), length) {
      private final Pixels band = Pixels.allocate(type(), bandHeight * length);
      private int loadedPlane = -1;
      private int top;

      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        if (plane != loadedPlane || y < top || y >= top + bandHeight) {
          loadedPlane = -1;
          top = y - y % bandHeight;
          load(plane, from, to, top, Math.min(height(), top + bandHeight), band);
          loadedPlane = plane;
        }
        band.copyTo((y - top) * length, into, offset, length);
      }
    };
  }

  /** Fills the band with a rectangle of the upright picture. */
  private void load(int plane, int left, int right, int top, int bottom, Pixels band) {
    int columns = transposes ? bottom - top : right - left;
    int rows = transposes ? right - left : bottom - top;
    int x = transposes ? top : left;
    int y = transposes ? left : top;
    int firstColumn = mirrorsSourceX ? source.width() - x - columns : x;
    int firstRow = mirrorsSourceY ? source.height() - y - rows : y;
    int columnStep = transposes ? right - left : 1;
    int rowStep = transposes ? 1 : right - left;
    RowReader reader = source.open(firstColumn, firstColumn + columns);
    for (int i = 0; i < rows; i++) {
      int start =
          (mirrorsSourceY ? rows - 1 - i : i) * rowStep
              + (mirrorsSourceX ? (columns - 1) * columnStep : 0);
      scatter(
          reader.view(plane, firstRow + i),
          columns,
          band,
          start,
          mirrorsSourceX ? -columnStep : columnStep);
    }
  }

  private static void scatter(Row row, int count, Pixels band, int start, int step) {
    Pixels in = row.pixels();
    for (int i = row.offset(), k = start; i < row.offset() + count; i++, k += step) {
      switch (in.type()) {
        case GRAY8:
          band.bytes()[k] = in.bytes()[i];
          break;
        case GRAY16:
          band.shorts()[k] = in.shorts()[i];
          break;
        case FLOAT:
          band.floats()[k] = in.floats()[i];
          break;
        default:
          band.ints()[k] = in.ints()[i];
      }
    }
  }
}
