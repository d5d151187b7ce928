package pantograph.io.zarr.array;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import pantograph.io.zarr.codec.ChunkCodec;
import pantograph.io.zarr.codec.ChunkCompressor;
import pantograph.io.zarr.codec.Crc32c;
import pantograph.step.ScalingException;

/** How the samples of a chunk become bytes: an order of axes, of bytes, and a compression. */
final class ChunkEncoding {
  private static final String WAY_OUT = " Save it again with the codec blosc, zstd or gzip.";

  /** The axes from the one that changes slowest to the one that changes fastest. */
  private int[] axisOrder;

  private ByteOrder byteOrder;
  private ChunkCodec codec = ChunkCodec.NONE;
  private ChunkCodec withinBlosc;
  private boolean checked;

  private ChunkEncoding(int dimensions) {
    axisOrder = IntStream.range(0, dimensions).toArray();
  }

  static ChunkEncoding ofZarr2(Json metadata, int dimensions) {
    ChunkEncoding encoding = new ChunkEncoding(dimensions);
    Json order = metadata.get("order");
    if (order.is("F")) {
      Arrays.setAll(encoding.axisOrder, i -> dimensions - 1 - i);
    } else if (!order.is("C")) {
      throw order.wrong();
    }
    encoding.byteOrder =
        metadata.get("dtype").text().startsWith(">")
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN;
    List<Json> filters = metadata.get("filters").list();
    if (!filters.isEmpty()) {
      throw ScalingException.unsupported(
          "Its chunks have the filter "
              + filters.get(0).get("id").shown()
              + ", which cannot be read. Save it again without filters.");
    }
    if (metadata.get("compressor").exists()) {
      encoding.codec = compression(metadata.get("compressor").get("id"));
      encoding.withinBlosc = withinBlosc(metadata.get("compressor"));
    }
    return encoding;
  }

  /** Takes transposes, then bytes, then at most one compression, and then a checksum. */
  static ChunkEncoding ofZarr3(Json codecs, int dimensions, int sampleBytes) {
    ChunkEncoding encoding = new ChunkEncoding(dimensions);
    for (Json codec : codecs.list()) {
      Json name = codec.name();
      Json settings = codec.get("configuration");
      boolean asBytes = encoding.byteOrder != null;
      if (name.is("transpose") && !asBytes) {
        encoding.transpose(settings.get("order"));
      } else if (name.is("bytes") && !asBytes) {
        Json endian = settings.get("endian");
        if (sampleBytes > 1 && !endian.is("big") && !endian.is("little")) {
          throw endian.wrong();
        }
        encoding.byteOrder = endian.is("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      } else if (name.is("crc32c") && asBytes && !encoding.checked) {
        encoding.checked = true;
      } else if (name.text().matches("transpose|bytes|crc32c|sharding_indexed")) {
        throw misplaced(name);
      } else {
        ChunkCodec compression = compression(name);
        if (!asBytes || encoding.checked || encoding.codec != ChunkCodec.NONE) {
          throw misplaced(name);
        }
        encoding.codec = compression;
        encoding.withinBlosc = withinBlosc(settings);
      }
    }
    if (encoding.byteOrder == null) {
      throw codecs.wrong();
    }
    return encoding;
  }

  private void transpose(Json order) {
    int[] before = axisOrder;
    long[] places = order.wholeNumbers(before.length, 0);
    if (Arrays.stream(places).filter(i -> i < before.length).distinct().count() != before.length) {
      throw order.wrong();
    }
    axisOrder = Arrays.stream(places).mapToInt(i -> before[(int) i]).toArray();
  }

  private static ChunkCodec compression(Json name) {
    String plain = name.text().replaceFirst("^numcodecs\\.", "");
    if (plain.equals("lz4")) {
      return ChunkCodec.LENGTH_AND_LZ4;
    }
    if (!plain.matches("blosc|zlib|gzip|zstd")) {
      throw ScalingException.unsupported(
          "Its chunks have the codec " + name.shown() + ", which cannot be read." + WAY_OUT);
    }
    return ChunkCodec.valueOf(plain.toUpperCase(Locale.ROOT));
  }

  private static ChunkCodec withinBlosc(Json settings) {
    return settings.get("cname").is("zstd") ? ChunkCodec.ZSTD : ChunkCodec.LZ4;
  }

  /** For an encoding with no other order of axes and no checksum. */
  ChunkCompressor newCompressor(int sampleBytes, int maxSamples) {
    return new ChunkCompressor(codec, withinBlosc, sampleBytes, maxSamples);
  }

  static ScalingException misplaced(Json name) {
    return ScalingException.unsupported(
        "Its chunks have the codec "
            + name.shown()
            + " in a combination with others that cannot be read."
            + WAY_OUT);
  }

  ByteOrder byteOrder() {
    return byteOrder;
  }

  /** The distance in bytes from one sample to the next, along each axis of a decoded chunk. */
  int[] strides(int[] shape, int sampleBytes) {
    int[] strides = new int[shape.length];
    int stride = sampleBytes;
    for (int i = shape.length - 1; i >= 0; i--) {
      strides[axisOrder[i]] = stride;
      stride *= shape[axisOrder[i]];
    }
    return strides;
  }

  boolean isCompressed() {
    return codec != ChunkCodec.NONE;
  }

  int checksumBytes() {
    return checked ? Crc32c.BYTES : 0;
  }

  byte[] decode(byte[] stored, int length) {
    return codec.expand(stored, 0, checked ? Crc32c.verify(stored) : stored.length, length);
  }
}
