package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.Arrays;
import pantograph.io.common.Failures;
import pantograph.io.common.SampleType;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.kernel.Raster;
import pantograph.picture.Annotation;
import pantograph.picture.Picture;

/** The compressed tiles behind a picture, which a sink may copy as long as no step changed it. */
public final class StoredTiles implements Annotation {
  private final Raster raster;
  private final PageStack pages;
  private final PlaneOrder order;

  StoredTiles(Raster raster, PageStack pages, PlaneOrder order) {
    this.raster = raster;
    this.pages = pages;
    this.order = order;
  }

  /** Null unless each plane of the picture is a page in tiles of this side and compression. */
  public static StoredTiles of(Picture picture, int side, TiffCompression compression)
      throws IOException {
    StoredTiles tiles = picture.description().annotation(StoredTiles.class);
    if (tiles == null
        || tiles.raster != picture.raster()
        || picture.alpha() != null
        || tiles.pages.sparse
        || picture.planes() != tiles.pages.count) {
      return null;
    }
    StoredPage first = tiles.pages.first;
    for (int index = 0; index < tiles.pages.count; index++) {
      StoredPage page = tiles.pages.page(index);
      boolean fits =
          page.tiled
              && page.blockWidth == side
              && page.blockHeight == side
              && page.compression == compression
              && page.isInUsualCoding()
              && page.predictor == first.predictor
              && Arrays.equals(page.jpegTables, first.jpegTables);
      if (!fits) {
        return null;
      }
    }
    return !first.format.planar
            && first.format.type == SampleType.of(picture)
            && first.format.samples == picture.type().channels()
            && first.format.photometric != Photometric.PALETTE
        ? tiles
        : null;
  }

  /** The first page, whose tags say how all tiles are coded. */
  public TiffDirectory directory() {
    return pages.first.format.directory;
  }

  public int predictor() {
    return pages.first.predictor;
  }

  /** {@code page} counts in ImageJ's order. */
  public byte[] read(int page, int column, int row) {
    try {
      StoredPage stored = pages.page(order.page(page));
      return stored.storedBytes(stored.block(0, column, row));
    } catch (IOException e) {
      throw Failures.unreadable(e);
    }
  }
}
