package pantograph.io.zarr;

import com.google.gson.JsonNull;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.codec.ChunkCodec;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** The levels of a result as arrays: their axes and their metadata. */
final class ResultArrays {
  /** All axes that a result can have, in their order. */
  static final String AXES = "tczyx";

  private final List<Picture> levels;
  private final Box chunk;

  /** Null for no shards. */
  private final Integer chunksPerShard;

  private final boolean zarr3;
  private final SampleType type;
  private final ChunkCodec codec;

  /** The places in {@link #AXES} of the axes that the image has. */
  private final int[] axes;

  ResultArrays(List<Picture> levels, WriteOptions options) {
    this.levels = levels;
    this.chunk =
        Box.shape(
            options.get(FileKey.TILE),
            options.get(FileKey.TILE),
            options.get(FileKey.CHUNK_DEPTH),
            1);
    this.chunksPerShard = options.get(FileKey.CHUNKS_PER_SHARD);
    this.zarr3 = isZarr3(options);
    this.type = SampleType.of(levels.get(0));
    this.codec =
        codecOf(
            options.get(FileKey.COMPRESS) == null
                ? Compression.BLOSC
                : options.get(FileKey.COMPRESS));
    this.axes = IntStream.range(0, 5).filter(axis -> axis >= 3 || shape(0)[axis] > 1).toArray();
  }

  private ChunkCodec codecOf(Compression compression) {
    switch (compression) {
      case BLOSC:
        return ChunkCodec.BLOSC;
      case ZSTD:
        return ChunkCodec.ZSTD;
      case DEFLATE:
        return zarr3 ? ChunkCodec.GZIP : ChunkCodec.ZLIB;
      case NONE:
        return ChunkCodec.NONE;
      default:
        throw ScalingException.wrongKey(
            "compress", "OME-Zarr takes blosc, zstd, deflate or none, not " + compression + ".");
    }
  }

  static boolean isZarr3(WriteOptions options) {
    return options.get(FileKey.NGFF).equals("0.5") || options.chosen.has(FileKey.CHUNKS_PER_SHARD);
  }

  boolean isZarr3() {
    return zarr3;
  }

  SampleType type() {
    return type;
  }

  List<LevelArray> arrays() {
    return IntStream.range(0, levels.size())
        .mapToObj(level -> new LevelArray(levels.get(level), metadata(level), places()))
        .collect(Collectors.toList());
  }

  /** Of values for all five axes, those for the axes that the image has. */
  <T> List<T> perAxis(IntFunction<T> value) {
    return Arrays.stream(axes).mapToObj(value).collect(Collectors.toList());
  }

  private int[] shape(int level) {
    Picture picture = levels.get(level);
    int channels = picture.channels() * picture.type().channels();
    return new int[] {
      picture.frames(), channels, picture.depth(), picture.height(), picture.width()
    };
  }

  /** The array's axis for each of t, c, z, y and x, or -1. */
  int[] places() {
    return IntStream.range(0, 5)
        .map(axis -> Math.max(-1, Arrays.binarySearch(axes, axis)))
        .toArray();
  }

  private Map<String, Object> metadata(int level) {
    List<Integer> shape = perAxis(axis -> shape(level)[axis]);
    List<Integer> chunks =
        perAxis(axis -> axis < 2 ? 1 : Math.min(shape(level)[axis], chunk.size(4 - axis)));
    Map<String, Object> metadata = Json.object("zarr_format", zarr3 ? 3 : 2, "shape", shape);
    metadata.put("fill_value", 0);
    if (zarr3) {
      metadata.put("node_type", "array");
      metadata.put("data_type", type.name().toLowerCase(Locale.ROOT));

      metadata.put("chunk_key_encoding", named("default", "separator", "/"));
      putChunks(
          metadata,
          shape,
          chunks,
          codecs(),
          chunksPerShard == null ? null : perAxis(axis -> axis < 2 ? 1 : chunksPerShard));
      metadata.put("dimension_names", perAxis(axis -> AXES.substring(axis, axis + 1)));
      metadata.put("attributes", Json.object());
    } else {
      String kind = type.isFloat() ? "f" : type.isSignedInteger() ? "i" : "u";
      metadata.put("dtype", (type.bytes() == 1 ? "|" : "<") + kind + type.bytes());
      metadata.put("chunks", chunks);
      metadata.put("dimension_separator", "/");
      metadata.put("order", "C");
      metadata.put("filters", JsonNull.INSTANCE);
      metadata.put("compressor", compressor());
    }
    return metadata;
  }

  /**
   * States the chunks of a Zarr 3 array. A shard is no larger than the array needs.
   *
   * @param perShard how many chunks a shard holds along each axis, or null for no shards
   */
  static void putChunks(
      Map<String, Object> metadata,
      List<Integer> shape,
      List<Integer> chunks,
      List<Object> codecs,
      List<Integer> perShard) {
    List<Integer> files = new ArrayList<>(chunks);
    for (int i = 0; perShard != null && i < files.size(); i++) {
      files.set(
          i, chunks.get(i) * Math.min(perShard.get(i), Box.parts(shape.get(i), chunks.get(i))));
    }
    metadata.put("chunk_grid", named("regular", "chunk_shape", files));
    List<Object> indexCodecs =
        Arrays.asList(named("bytes", "endian", "little"), Json.object("name", "crc32c"));
    metadata.put(
        "codecs",
        perShard == null
            ? codecs
            : Collections.singletonList(
                named(
                    "sharding_indexed",
                    "chunk_shape",
                    chunks,
                    "codecs",
                    codecs,
                    "index_codecs",
                    indexCodecs,
                    "index_location",
                    "end")));
  }

  private Object compressor() {
    switch (codec) {
      case BLOSC:
        return Json.object(
            "id", "blosc", "cname", "lz4", "clevel", 5, "shuffle", 1, "blocksize", 0);
      case ZSTD:
        return Json.object("id", "zstd", "level", 3);
      case ZLIB:
        return Json.object("id", "zlib", "level", 6);
      default:
        return JsonNull.INSTANCE;
    }
  }

  private List<Object> codecs() {
    List<Object> codecs = new ArrayList<>();
    codecs.add(named("bytes", "endian", "little"));
    if (codec == ChunkCodec.BLOSC) {
      Map<String, Object> settings = Json.object("cname", "lz4", "clevel", 5, "blocksize", 0);
      settings.put("shuffle", "shuffle");
      settings.put("typesize", type.bytes());
      codecs.add(Json.object("name", "blosc", "configuration", settings));
    } else if (codec == ChunkCodec.ZSTD) {
      codecs.add(named("zstd", "level", 3, "checksum", true));
    } else if (codec == ChunkCodec.GZIP) {
      codecs.add(named("gzip", "level", 6));
    }
    return codecs;
  }

  private static Map<String, Object> named(String name, Object... configuration) {
    return Json.object("name", name, "configuration", Json.object(configuration));
  }
}
