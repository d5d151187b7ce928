package pantograph.io.zarr;

import com.google.gson.JsonNull;
import java.util.ArrayList;
import java.util.Arrays;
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

/** The levels of a result as arrays: their axes, their metadata and the names of their chunks. */
final class ResultArrays {
  /** All axes that a result can have, in their order. */
  static final String AXES = "tczyx";

  private final List<Picture> levels;
  private final int tile;
  private final boolean zarr3;
  private final SampleType type;
  private final ChunkCodec codec;

  /** The places in {@link #AXES} of the axes that the image has. */
  private final int[] axes;

  ResultArrays(List<Picture> levels, WriteOptions options) {
    this.levels = levels;
    this.tile = options.get(FileKey.TILE);
    this.zarr3 = options.get(FileKey.NGFF).equals("0.5");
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

  boolean isZarr3() {
    return zarr3;
  }

  SampleType type() {
    return type;
  }

  ChunkCodec codec() {
    return codec;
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

  /** A level that is smaller than a tile has a chunk of its own size. */
  Box chunk(int level) {
    return Box.shape(tile, tile, 1, 1).within(levels.get(level).box());
  }

  /** The file that holds a box: one, or for RGB those of red, green and blue. */
  List<String> fileNames(int level, Box box) {
    Picture picture = levels.get(level);
    Box file = chunk(level);
    int colors = picture.type().channels();
    List<String> names = new ArrayList<>();
    for (int color = 0; color < colors; color++) {
      int[] place = {
        box.stack / picture.channels(),
        box.stack % picture.channels() * colors + color,
        box.index(Box.Z, file),
        box.index(Box.Y, file),
        box.index(Box.X, file)
      };
      StringBuilder name = new StringBuilder().append(level).append(zarr3 ? "/c" : "");
      for (int axis : axes) {
        name.append('/').append(place[axis]);
      }
      names.add(name.toString());
    }
    return names;
  }

  /** The array's axis for each of t, c, z, y and x, or -1. */
  int[] places() {
    return IntStream.range(0, 5)
        .map(axis -> Math.max(-1, Arrays.binarySearch(axes, axis)))
        .toArray();
  }

  String metadataName(int level) {
    return level + (zarr3 ? "/zarr.json" : "/.zarray");
  }

  Map<String, Object> metadata(int level) {
    List<Integer> shape = perAxis(axis -> shape(level)[axis]);
    List<Integer> chunks = perAxis(axis -> axis < 2 ? 1 : chunk(level).size(4 - axis));
    Map<String, Object> metadata = Json.object("zarr_format", zarr3 ? 3 : 2, "shape", shape);
    metadata.put("fill_value", 0);
    if (zarr3) {
      metadata.put("node_type", "array");
      metadata.put("data_type", type.name().toLowerCase(Locale.ROOT));
      metadata.put("chunk_grid", named("regular", "chunk_shape", chunks));
      metadata.put("chunk_key_encoding", named("default", "separator", "/"));
      metadata.put("codecs", codecs());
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
