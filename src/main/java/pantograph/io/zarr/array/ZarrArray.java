package pantograph.io.zarr.array;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.io.zarr.codec.ChunkCompressor;
import pantograph.kernel.Lazy;
import pantograph.kernel.Pixels;
import pantograph.step.ScalingException;

/** An array whose metadata has been checked, and whose chunks any thread can read. */
public final class ZarrArray {
  private static final int MAX_DIMENSIONS = 32;
  private static final Pattern KEYS_OF_ZARR_3 =
      Pattern.compile(
          "zarr_format|node_type|shape|data_type|chunk_grid|chunk_key_encoding|fill_value|codecs"
              + "|attributes|storage_transformers|dimension_names");

  private final ZarrNode node;
  private final ChunkCache cache;
  private final int indexKey;
  private final AbsentChunks absent;
  private final long[] shape;
  private final SampleType type;
  private final byte[] fill;
  private final Lazy<byte[]> filled = new Lazy<>(this::fillChunk);

  /** Of the unit that is compressed, which may be one of many in a shard. */
  private int[] chunkShape;

  private int chunkBytes;
  private ChunkEncoding encoding;
  private String keyPrefix = "";
  private String separator;

  /** Null if each chunk is a file. */
  private ShardIndex shards;

  public ZarrArray(ZarrNode node, ChunkCache cache) {
    this.node = node;
    this.cache = cache;
    this.indexKey = cache.newImage();
    this.absent = new AbsentChunks(node);
    Json metadata = node.metadata();
    Json format = metadata.get("zarr_format");
    if (format.number() != node.format()) {
      throw ScalingException.unsupported(
          "It is in version " + format.shown() + " of Zarr. Save it as Zarr 2 or 3.");
    }
    int dimensions = metadata.get("shape").list().size();
    shape = metadata.get("shape").wholeNumbers(dimensions, 0);
    if (dimensions < 2
        || dimensions > MAX_DIMENSIONS
        || LongStream.of(shape).anyMatch(n -> n < 1)) {
      throw ScalingException.unsupported(
          "It is an array of the shape "
              + metadata.get("shape").shown()
              + ", which is not an image. Choose an array with rows and columns.");
    }
    type = DataTypes.named(metadata.get(node.format() == 2 ? "dtype" : "data_type"));
    if (node.format() == 2) {
      readZarr2(metadata);
    } else {
      readZarr3(metadata);
    }
    fill = DataTypes.fill(metadata.get("fill_value"), type, byteOrder());
  }

  private void readZarr2(Json metadata) {
    setChunkShape(metadata.get("chunks"));
    encoding = ChunkEncoding.ofZarr2(metadata, shape.length);
    // Early writers of nested chunks did not say so.
    boolean nested =
        !metadata.get("dimension_separator").exists()
            && Files.isDirectory(node.folder().resolve("0"));
    setSeparator(metadata.get("dimension_separator"), nested ? "/" : ".");
  }

  private void readZarr3(Json metadata) {
    for (String key : metadata.keys()) {
      if (!KEYS_OF_ZARR_3.matcher(key).matches()
          && !metadata.get(key).get("must_understand").is("false")) {
        throw extension("the extension " + Json.quoted(key));
      }
    }
    if (!metadata.get("storage_transformers").list().isEmpty()) {
      throw extension("a storage transformer");
    }
    Json grid = metadata.get("chunk_grid").name();
    if (!grid.text().equals("regular")) {
      throw extension("the chunk grid " + grid.shown());
    }
    Json keys = metadata.get("chunk_key_encoding");
    Json naming = keys.name();
    if (!naming.text().matches("default|v2")) {
      throw extension("the chunk key encoding " + naming.shown());
    }
    setSeparator(keys.get("configuration").get("separator"), naming.is("v2") ? "." : "/");
    keyPrefix = naming.is("v2") ? "" : "c" + separator;

    Json outer = metadata.get("chunk_grid").get("configuration").get("chunk_shape");
    Json codecs = metadata.get("codecs");
    if (codecs.list().size() == 1 && codecs.list().get(0).get("name").is("sharding_indexed")) {
      Json settings = codecs.list().get(0).get("configuration");
      setChunkShape(settings.get("chunk_shape"));
      shards = new ShardIndex(settings, outer.wholeNumbers(shape.length, 1), chunkShape);
      codecs = settings.get("codecs");
    } else {
      setChunkShape(outer);
    }
    encoding = ChunkEncoding.ofZarr3(codecs, shape.length, type.bytes());
  }

  private static ScalingException extension(String what) {
    return ScalingException.unsupported(
        "It uses " + what + ", which cannot be read. Save it again as plain Zarr.");
  }

  private void setChunkShape(Json sides) {
    long[] lengths = sides.wholeNumbers(shape.length, 1);
    double bytes = LongStream.of(lengths).asDoubleStream().reduce(type.bytes(), (a, b) -> a * b);
    String what = "A chunk of the shape " + sides.shown() + " is decoded whole";
    chunkBytes = Limits.arrayLength(what, bytes);
    // The stored bytes, the samples and one plane of them are in memory together.
    Limits.requireHeap(what, 3 * bytes);
    chunkShape = LongStream.of(lengths).mapToInt(n -> (int) n).toArray();
  }

  private void setSeparator(Json stated, String otherwise) {
    separator = stated.exists() ? stated.text() : otherwise;
    if (!separator.matches("[./]")) {
      throw stated.wrong();
    }
  }

  public int dimensions() {
    return shape.length;
  }

  public long length(int axis) {
    return shape[axis];
  }

  public SampleType type() {
    return type;
  }

  public ByteOrder byteOrder() {
    return encoding.byteOrder();
  }

  /** The names that Zarr 3 or xarray gives the axes. It is absent if they have none. */
  public Json axisNames() {
    return node.format() == 3
        ? node.metadata().get("dimension_names")
        : node.attributes().get("_ARRAY_DIMENSIONS");
  }

  public int chunkLength(int axis) {
    return chunkShape[axis];
  }

  /** Fails if chunks were taken to be absent, and the store is no longer as it was. */
  public void requireUnchanged() {
    absent.requireUnchanged();
  }

  /**
   * The samples of the chunk at a place in the grid of chunks. They must not be changed.
   *
   * @param order the axes from the slowest to the fastest. Those that it leaves out are taken at 0.
   */
  public byte[] chunk(int[] place, int[] order) throws IOException {
    byte[] stored = stored(place);
    if (stored == null) {
      return filled.get();
    }
    int[] strides = encoding.strides(chunkShape, fill.length);
    boolean inOrder = true;
    int length = fill.length;
    for (int i = order.length - 1; i >= 0; i--) {
      inOrder &= chunkShape[order[i]] == 1 || strides[order[i]] == length;
      length *= chunkShape[order[i]];
    }
    if (inOrder) {
      return stored;
    }
    byte[] ordered = new byte[length];
    gather(stored, 0, order, 0, strides, ordered, 0);
    return ordered;
  }

  /** Copies the samples along the axes from {@code order[i]} on, and returns where they end. */
  private int gather(
      byte[] stored, int from, int[] order, int i, int[] strides, byte[] into, int to) {
    int end = to;
    for (int n = 0, at = from; n < chunkShape[order[i]]; n++, at += strides[order[i]]) {
      if (i + 1 < order.length) {
        end = gather(stored, at, order, i + 1, strides, into, end);
      } else {
        for (int b = 0; b < fill.length; b++) {
          into[end++] = stored[at + b];
        }
      }
    }
    return end;
  }

  private byte[] fillChunk() {
    byte[] samples = Arrays.copyOf(fill, chunkBytes);
    for (long done = fill.length; done < samples.length; done *= 2) {
      System.arraycopy(
          samples, 0, samples, (int) done, (int) Math.min(done, samples.length - done));
    }
    return samples;
  }

  /** The name of the file that holds the chunk at a place. */
  public String fileOf(int[] place) {
    return IntStream.of(shards == null ? place : shards.shardOf(place))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(separator, keyPrefix, ""));
  }

  public boolean isSharded() {
    return shards != null;
  }

  /** How many chunks a file holds along an axis. */
  public int chunksPerFile(int axis) {
    return shards == null ? 1 : shards.chunksAlong(axis);
  }

  public ChunkCompressor newCompressor() {
    return encoding.newCompressor(type.bytes(), chunkBytes / type.bytes());
  }

  public ZarrNode node() {
    return node;
  }

  public String separator() {
    return separator;
  }

  /** Null if the chunk is absent. */
  private byte[] stored(int[] place) throws IOException {
    int[] filePlace = shards == null ? place : shards.shardOf(place);
    String key = fileOf(place);
    Path path = node.file(key);
    if (path == null) {
      absent.accept(key);
      return null;
    }
    try (InputFile file = new InputFile(path)) {
      long[] span = {0, file.size()};
      if (shards != null) {
        ChunkCache.Key index = new ChunkCache.Key(indexKey, 0, numberOf(filePlace));
        span = shards.find(cache.load(index, () -> shards.read(file), true), place);
      }
      return span == null ? null : decode(file, span[0], span[1]);
    } catch (ScalingException e) {
      String name = (node.path().isEmpty() ? "" : node.path() + "/") + key;
      throw e.kind() != ScalingException.Kind.DAMAGED
          ? e
          : new ScalingException(
              e.getMessage().replaceFirst("\\. ", Matcher.quoteReplacement(" (" + name + "). ")),
              e);
    }
  }

  private byte[] decode(InputFile file, long position, long count) throws IOException {
    if (position < 0 || count < 0 || count > file.size() - position) {
      throw Failures.damaged("the index of a shard points outside it");
    }
    // No codec makes a chunk longer than this.
    if (count > Math.min(Pixels.MAX_LENGTH, chunkBytes + chunkBytes / 4L + 4096)) {
      throw Failures.damaged("a chunk is longer than its size allows");
    }
    return encoding.decode(file.bytes(position, (int) count).array(), chunkBytes);
  }

  /** A number that is different for each place in the grid of chunks. */
  private long numberOf(int[] place) {
    long number = 0;
    for (int axis = 0; axis < place.length; axis++) {
      number = number * ((shape[axis] - 1) / chunkShape[axis] + 1) + place[axis];
    }
    return number;
  }
}
