package pantograph.io.tiff.write;

import io.airlift.compress.zstd.ZstdCompressor;
import java.nio.ByteOrder;
import java.util.Arrays;
import pantograph.io.common.Compression;
import pantograph.io.common.Failures;
import pantograph.io.common.SampleType;
import pantograph.io.common.Zlib;
import pantograph.io.jpeg.JpegCodec;
import pantograph.io.tiff.codec.LzwEncoder;
import pantograph.io.tiff.codec.Predictor;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;

/** Compresses the strips or tiles of pages that are alike. Any number of threads may use it. */
final class BlockEncoder {

  private static final long[] FULL_RANGE = {0, 1, 255, 1, 128, 1, 255, 1, 128, 1, 255, 1};

  private final TiffCompression compression;
  private final SampleType type;
  private final int samples;
  private final int quality;
  private final ByteOrder order;
  private final boolean predicts;

  /** {@code mayPredict} is false where the expected reader would ignore a predictor. */
  BlockEncoder(
      Picture picture,
      int samples,
      TiffCompression compression,
      int quality,
      ByteOrder order,
      boolean mayPredict) {
    this.compression = compression;
    this.type = SampleType.of(picture);
    this.samples = samples;
    this.quality = quality;
    this.order = order;
    this.predicts =
        mayPredict
            && compression.takesPredictor()
            && type.bytes() <= 2
            && !picture.colors().isPalette();
    boolean fitsJpeg =
        type == SampleType.UINT8
            && samples == picture.type().channels()
            && !picture.colors().isPalette();
    if (compression == TiffCompression.JPEG && !fitsJpeg) {
      throw Failures.cannotHold(
          "JPEG compression",
          "anything but 8-bit gray or RGB without transparency",
          "use the compression deflate");
    }
  }

  static TiffCompression named(Compression chosen, TiffCompression usual) {
    return chosen == null ? usual : TiffCompression.valueOf(chosen.name());
  }

  TiffFields describe(TiffFields fields) {
    if (predicts) {
      fields.putShorts(Tag.PREDICTOR, Predictor.DIFFERENCES);
    }
    if (compression == TiffCompression.JPEG && samples == 3) {
      fields
          .putShorts(Tag.PHOTOMETRIC, Photometric.YCBCR)
          .putShorts(Tag.YCBCR_SUBSAMPLING, 2, 2)
          .putNumbers(Tag.REFERENCE_BLACK_WHITE, TiffFields.RATIONAL, FULL_RANGE);
    }
    return fields.putShorts(Tag.COMPRESSION, compression.code());
  }

  /** Returns a new array. The rows may be changed. */
  byte[] encode(byte[] rows, int width, int height) {
    int length = width * height * samples * type.bytes();
    if (predicts) {
      new Predictor(type.bytes(), samples, width, order).subtract(rows, height);
    }
    switch (compression) {
      case LZW:
        return LzwEncoder.encode(rows, length);
      case DEFLATE:
        return Zlib.deflate(rows, length);
      case ZSTD:
        ZstdCompressor zstd = new ZstdCompressor();
        byte[] frame = new byte[zstd.maxCompressedLength(length)];
        return Arrays.copyOf(frame, zstd.compress(rows, 0, length, frame, 0, frame.length));
      case JPEG:
        return JpegCodec.encode(rows, width, height, samples, quality, true);
      default:
        return Arrays.copyOf(rows, length);
    }
  }

  /** Repeats the last pixels into a JPEG tile's unused part, whose black would darken the edge. */
  void extendEdges(byte[] tile, Box shape, int width, int height) {
    if (compression != TiffCompression.JPEG) {
      return;
    }
    int stride = shape.width * samples;
    for (int y = 0; y < height && width < shape.width; y++) {
      for (int i = y * stride + width * samples; i < (y + 1) * stride; i++) {
        tile[i] = tile[i - samples];
      }
    }
    for (int y = height; y < shape.height; y++) {
      System.arraycopy(tile, (height - 1) * stride, tile, y * stride, stride);
    }
  }
}
