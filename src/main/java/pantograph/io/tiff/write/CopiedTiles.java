package pantograph.io.tiff.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.jpeg.JpegCodec;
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
  private static final int QUANTIZATION_TABLE = 0xdb;
  private static final int START_OF_SCAN = 0xda;

  private final StoredTiles tiles;

  private CopiedTiles(StoredTiles tiles) {
    this.tiles = tiles;
  }

  /** Null where the tiles have to be encoded anew. */
  static CopiedTiles of(Picture picture, TiffCompression compression, WriteOptions options)
      throws IOException {
    StoredTiles tiles = StoredTiles.of(picture, options.tile, compression);
    if (tiles == null
        || compression == TiffCompression.NONE
        || tiles.predictor() > Predictor.DIFFERENCES
        || (tiles.predictor() > Predictor.NONE && SampleType.of(picture).isFloat())) {
      return null;
    }
    if (compression == TiffCompression.JPEG) {
      // Some readers take every JPEG of three samples for YCbCr.
      boolean isUsual =
          picture.type() != PixelType.RGB
              || tiles.directory().number(Tag.PHOTOMETRIC, 0) == Photometric.YCBCR;
      byte[] shared = tiles.directory().bytes(Tag.JPEG_TABLES);
      int wanted = coarseness(JpegCodec.encode(new byte[1], 1, 1, 1, options.quality, false));
      if (!isUsual || coarseness(shared != null ? shared : tiles.read(0, 0, 0)) < wanted) {
        return null;
      }
    }
    return new CopiedTiles(tiles);
  }

  /** The sum of a stream's first quantization table, which grows as quality falls; else 0. */
  private static int coarseness(byte[] jpeg) {
    int at = 2;
    while (at + 69 <= jpeg.length && jpeg[at] == -1 && (jpeg[at + 1] & 0xff) != START_OF_SCAN) {
      if ((jpeg[at + 1] & 0xff) == QUANTIZATION_TABLE) {
        return jpeg[at + 4] != 0
            ? 0
            : IntStream.range(at + 5, at + 69).map(i -> jpeg[i] & 0xff).sum();
      }
      at += 2 + ByteBuffer.wrap(jpeg).getChar(at + 2);
    }
    return 0;
  }

  ByteOrder order() {
    return tiles.directory().order();
  }

  byte[] read(int page, int column, int row) {
    return tiles.read(page, column, row);
  }

  /** Replaces the tags that say how the tiles are coded by those of the source. */
  void describe(TiffFields fields, TiffCompression compression) throws IOException {
    TiffDirectory source = tiles.directory();
    if (compression.takesPredictor()) {
      fields.putShorts(Tag.PREDICTOR, Math.max(Predictor.NONE, tiles.predictor()));
      return;
    }
    if (source.has(Tag.JPEG_TABLES)) {
      fields.putBytes(Tag.JPEG_TABLES, source.bytes(Tag.JPEG_TABLES));
    }
    if (source.has(Tag.YCBCR_SUBSAMPLING) && source.number(Tag.SAMPLES, 1) == 3) {
      fields.putShorts(Tag.YCBCR_SUBSAMPLING, source.numbers(Tag.YCBCR_SUBSAMPLING));
    }
  }
}
