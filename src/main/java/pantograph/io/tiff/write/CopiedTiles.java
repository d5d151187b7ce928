package pantograph.io.tiff.write;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import pantograph.io.common.FileKey;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.jpeg.JpegCodec;
import pantograph.io.jpeg.JpegJoiner;
import pantograph.io.tiff.codec.Predictor;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.io.tiff.read.StoredTiles;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;

/** The tiles of a source that already have the wanted form. Copying them adds no loss. */
final class CopiedTiles {

  /** Smaller JPEG tiles are joined, up to so many along each side. */
  private static final int MOST_ACROSS = 8;

  private final Picture picture;
  private final StoredTiles tiles;
  private final int side;
  private final int across;

  /** Null where each tile is copied by itself. */
  private final JpegJoiner joiner;

  private CopiedTiles(Picture picture, StoredTiles tiles, int side, int across, JpegJoiner joiner) {
    this.picture = picture;
    this.tiles = tiles;
    this.side = side;
    this.across = across;
    this.joiner = joiner;
  }

  /** Null where the tiles have to be encoded anew. */
  static CopiedTiles of(Picture picture, TiffCompression compression, WriteOptions options)
      throws IOException {
    int side = options.get(FileKey.TILE);
    if (compression == TiffCompression.JPEG) {
      for (int across = 1; across <= MOST_ACROSS; across++) {
        StoredTiles tiles =
            side % across == 0 ? StoredTiles.of(picture, side / across, compression) : null;
        if (tiles != null) {
          return ofJpeg(picture, tiles, side / across, across, options.get(FileKey.QUALITY));
        }
      }
      return null;
    }
    StoredTiles tiles = StoredTiles.of(picture, side, compression);
    if (tiles == null
        || compression == TiffCompression.NONE
        || tiles.predictor() > Predictor.DIFFERENCES
        || (tiles.predictor() > Predictor.NONE && SampleType.of(picture).isFloat())) {
      return null;
    }
    return new CopiedTiles(picture, tiles, side, 1, null);
  }

  private static CopiedTiles ofJpeg(
      Picture picture, StoredTiles tiles, int side, int across, int quality) throws IOException {
    // Some readers take every JPEG of three samples for YCbCr, and Bio-Formats converts YCbCr
    // twice if its color has the full width.
    boolean isUsual =
        picture.type() != PixelType.RGB
            || (tiles.directory().number(Tag.PHOTOMETRIC, 0) == Photometric.YCBCR
                && tiles.directory().number(Tag.YCBCR_SUBSAMPLING, 2) != 1);
    byte[] shared = tiles.directory().bytes(Tag.JPEG_TABLES);
    byte[] first = tiles.read(0, 0, 0);
    // Encoders round their tables for one quality a little differently.
    double wanted =
        0.99 * JpegCodec.coarseness(JpegCodec.encode(new byte[1], 1, 1, 1, quality, false));
    if (!isUsual || JpegCodec.coarseness(shared != null ? shared : first) < wanted) {
      return null;
    }
    JpegJoiner joiner = across == 1 ? null : JpegJoiner.like(shared, first, side, across);
    return across > 1 && joiner == null
        ? null
        : new CopiedTiles(picture, tiles, side, across, joiner);
  }

  ByteOrder order() {
    return tiles.directory().order();
  }

  /** Null if this tile has to be encoded after all, as one that reaches past the source's has. */
  byte[] read(int page, int column, int row) {
    if (joiner == null) {
      return tiles.read(page, column, row);
    }
    if (((column + 1L) * across - 1) * side >= picture.width()
        || ((row + 1L) * across - 1) * side >= picture.height()) {
      return null;
    }
    List<byte[]> parts = new ArrayList<>();
    for (int i = 0; i < across * across; i++) {
      parts.add(tiles.read(page, column * across + i % across, row * across + i / across));
    }
    return joiner.join(parts);
  }

  /** Replaces the tags that say how the tiles are coded by those of the source. */
  void describe(TiffFields fields, TiffCompression compression) throws IOException {
    if (joiner != null) {
      return;
    }
    TiffDirectory source = tiles.directory();
    if (compression.takesPredictor()) {
      fields.putShorts(Tag.PREDICTOR, Math.max(Predictor.NONE, tiles.predictor()));
      return;
    }
    if (source.has(Tag.JPEG_TABLES)) {
      fields.putBytes(Tag.JPEG_TABLES, TiffFields.UNDEFINED, source.bytes(Tag.JPEG_TABLES));
    }
    if (source.has(Tag.YCBCR_SUBSAMPLING) && source.number(Tag.SAMPLES, 1) == 3) {
      fields.putShorts(Tag.YCBCR_SUBSAMPLING, source.numbers(Tag.YCBCR_SUBSAMPLING));
    }
  }
}
