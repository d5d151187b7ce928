package pantograph.io.zarr;

import com.google.gson.JsonNull;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.zarr.array.DataTypes;
import pantograph.io.zarr.array.Json;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** The levels of a result as arrays: their axes and their metadata. */
final class ResultArrays {
  /** All axes that a result can have, in their order. */
  static final String AXES = "tczyx";

  private final List<Picture> levels;
  private final WriteOptions options;
  final boolean zarr3;
  final SampleType type;

  /** The places in {@link #AXES} of the axes that the image has. */
  private final int[] axes;

  ResultArrays(List<Picture> levels, WriteOptions options) {
    this.levels = levels;
    this.options = options;
    this.zarr3 = isZarr3(options);
    this.type = SampleType.of(levels.get(0));

    this.axes = IntStream.range(0, 5).filter(axis -> axis >= 3 || shape(0)[axis] > 1).toArray();
  }

  static boolean isZarr3(WriteOptions options) {
    return options.get(FileKey.NGFF).equals("0.5") || options.chosen.has(FileKey.CHUNKS_PER_SHARD);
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
    int tile = options.get(FileKey.TILE);
    int[] chunk = {1, 1, options.get(FileKey.CHUNK_DEPTH), tile, tile};
    List<Integer> chunks = perAxis(axis -> Math.min(shape(level)[axis], chunk[axis]));
    Map<String, Object> codec = codec();
    Map<String, Object> metadata =
        Json.object("zarr_format", zarr3 ? 3 : 2, "shape", shape, "fill_value", 0);
    if (zarr3) {
      metadata.put("node_type", "array");
      metadata.put("data_type", DataTypes.nameOf(type, true));
      metadata.put("chunk_key_encoding", named("default", "separator", "/"));
      List<Object> codecs = codec == null ? Arrays.asList(bytes()) : Arrays.asList(bytes(), codec);
      Integer count = options.get(FileKey.CHUNKS_PER_SHARD);
      List<Integer> perShard = count == null ? null : perAxis(axis -> axis < 2 ? 1 : count);
      putChunks(metadata, shape, chunks, codecs, perShard);
      metadata.put("dimension_names", perAxis(axis -> AXES.substring(axis, axis + 1)));
      metadata.put("attributes", Json.object());
    } else {
      metadata.put("dtype", DataTypes.nameOf(type, false));
      metadata.putAll(Json.object("chunks", chunks, "dimension_separator", "/", "order", "C"));
      metadata.put("filters", JsonNull.INSTANCE);
      metadata.put("compressor", codec == null ? JsonNull.INSTANCE : codec);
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
    Map<String, Object> shard = Json.object("chunk_shape", chunks, "codecs", codecs);
    shard.put("index_codecs", Arrays.asList(bytes(), Json.object("name", "crc32c")));
    shard.put("index_location", "end");
    Object sharding = Json.object("name", "sharding_indexed", "configuration", shard);
    metadata.put("codecs", perShard == null ? codecs : Arrays.asList(sharding));
  }

  /** The compression as this version of Zarr states it, or null for none. */
  private Map<String, Object> codec() {
    Compression compression = options.get(FileKey.COMPRESS);
    switch (compression == null ? Compression.BLOSC : compression) {
      case BLOSC:
        Map<String, Object> blosc = Json.object("cname", "lz4", "clevel", 5, "blocksize", 0);
        blosc.putAll(Json.object("shuffle", "shuffle", "typesize", type.bytes()));
        return zarr3
            ? Json.object("name", "blosc", "configuration", blosc)
            : Json.object("id", "blosc", "cname", "lz4", "clevel", 5, "shuffle", 1, "blocksize", 0);
      case ZSTD:
        return zarr3
            ? named("zstd", "level", 3, "checksum", true)
            : Json.object("id", "zstd", "level", 3);
      case DEFLATE:
        return zarr3 ? named("gzip", "level", 6) : Json.object("id", "zlib", "level", 6);
      case NONE:
        return null;
      default:
        throw ScalingException.wrongKey(
            "compress", "OME-Zarr takes blosc, zstd, deflate or none, not " + compression + ".");
    }
  }

  private static Map<String, Object> bytes() {
    return named("bytes", "endian", "little");
  }

  private static Map<String, Object> named(String name, Object... configuration) {
    return Json.object("name", name, "configuration", Json.object(configuration));
  }
}
