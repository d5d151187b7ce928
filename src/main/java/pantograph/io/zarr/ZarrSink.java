package pantograph.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import pantograph.io.common.FileKey;
import pantograph.io.common.SampleType;
import pantograph.io.common.TileSink;
import pantograph.io.common.WriteOptions;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.Unpacker;
import pantograph.io.write.SamplePacker;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.codec.ChunkCompressor;
import pantograph.kernel.Ids;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.ScalingException;

/**
 * Writes an OME-Zarr. Every chunk is stored, also an empty one, so that the chunks that are there
 * tell how far a run has come.
 */
public final class ZarrSink implements TileSink {
  /** A missing display range comes from at most so many chunks of a channel's smallest level. */
  private static final int SURVEYED_CHUNKS = 25;

  /** What a result is beside its pictures, and how an existing folder is treated. */
  public static final class Layout {
    /** Whether the result is marked as a label image. */
    public boolean labels;

    /** The method that made the levels, or null. */
    public String method;

    /** Any text that differs if the source or the keys do. Only a hash of it is stored. */
    public String identity = "";

    /**
     * Whether chunks that are there are kept. Several processes may then open the folder at once.
     * It goes before {@link #overwrite}, so that none of them deletes the work of another.
     */
    public boolean continues;

    /** Whether an existing Zarr image is deleted. The caller checks that it holds no input. */
    public boolean overwrite;

    /** Per level, the step between samples along Z, Y and X, in pixels of level 0; or null. */
    public double[][] scales;

    /** Likewise, the center of the first sample, from that of level 0's first pixel; or null. */
    public double[][] offsets;
  }

  private final List<Picture> levels;
  private final int tile;
  private final boolean labels;
  private final ResultArrays arrays;
  private final ResultChannels channels;
  private final Map<String, Object> multiscale;
  private final String identity;
  private final ResultFolder folder;
  private final Queue<ChunkCompressor> spareCompressors = new ConcurrentLinkedQueue<>();

  private ZarrSink(Path path, List<Picture> levels, WriteOptions options, Layout layout) {
    this.levels = new ArrayList<>(levels);
    this.tile = options.get(FileKey.TILE);
    Picture full = levels.get(0);
    this.arrays = new ResultArrays(this.levels, options);
    this.labels = layout.labels && !arrays.type().isFloat() && full.type() != PixelType.RGB;
    if (layout.labels && !labels) {
      options.warnings.accept(
          "It is not marked as a label image, since in OME-Zarr those hold integers.");
    }
    this.channels = new ResultChannels(full);
    channels.check(labels, options.warnings);
    ResultPositions positions =
        new ResultPositions(this.levels, arrays, layout.scales, layout.offsets);
    multiscale =
        Json.object(
            "version", arrays.isZarr3() ? null : "0.4",
            "axes", positions.axes(options.warnings),
            "datasets", positions.datasets(),
            "type", layout.method == null ? "none" : layout.method,
            "metadata", Json.object("method", "Pantograph"));
    List<Object> run = new ArrayList<>(Arrays.asList(layout.identity, labels, multiscale));
    for (int level = 0; level < levels.size(); level++) {
      run.add(arrays.metadata(level));
    }
    this.identity = UUID.nameUUIDFromBytes(Json.bytes(Json.object("run", run))).toString();
    multiscale.put("name", full.description().title());
    this.folder = new ResultFolder(path);
  }

  /** Begins or continues a result. Whatever is refused, is refused before the folder is changed. */
  public static ZarrSink open(
      Path folder, List<Picture> levels, WriteOptions options, Layout layout) throws IOException {
    ZarrSink sink = new ZarrSink(folder, levels, options, layout);
    sink.folder.claim(sink.identity, layout.continues, layout.overwrite);
    return sink;
  }

  /** Whether a folder is an OME-Zarr image, or an unfinished result. Only those are replaced. */
  public static boolean isZarrImage(Path folder) {
    return ResultFolder.isBegun(folder) || isWhole(folder);
  }

  /** Refuses an image that holds other Zarr data, such as labels, before any work is done. */
  public static void requireReplaceable(Path folder) throws IOException {
    new ResultFolder(folder).requireOnlyTheImage();
  }

  /** Whether a folder has the metadata that makes it an OME-Zarr image. */
  public static boolean isWhole(Path folder) {
    return ResultFolder.isWhole(folder);
  }

  @Override
  public void write(int level, int plane, int column, int row, Pixels pixels, Pixels alpha)
      throws IOException {
    int width = arrays.chunkWidth(level);
    int height = arrays.chunkHeight(level);
    SampleType type = arrays.type();
    int size = type.bytes();
    ChunkCompressor compressor = spareCompressors.poll();
    if (compressor == null) {
      compressor =
          new ChunkCompressor(arrays.codec(), size, arrays.chunkWidth(0) * arrays.chunkHeight(0));
    }
    byte[] samples = compressor.samples();
    for (int color = 0; color < pixels.type().channels(); color++) {
      for (int y = 0; y < height; y++) {
        if (pixels.type() == PixelType.RGB) {
          packColor(pixels.ints(), y * tile, width, 16 - 8 * color, samples, y * width);
        } else {
          SamplePacker.pack(
              pixels,
              y * tile,
              width,
              type,
              ByteOrder.LITTLE_ENDIAN,
              samples,
              y * width * size,
              size);
        }
      }
      folder.put(
          arrays.chunkName(level, plane, color, column, row),
          compressor.compress(width * height * size));
    }
    spareCompressors.add(compressor);
  }

  private static void packColor(int[] colors, int from, int count, int shift, byte[] into, int to) {
    for (int i = 0; i < count; i++) {
      into[to + i] = (byte) (colors[from + i] >> shift);
    }
  }

  @Override
  public boolean has(int level, int plane, int column, int row) throws IOException {
    for (int color = 0; color < levels.get(0).type().channels(); color++) {
      if (!folder.has(arrays.chunkName(level, plane, color, column, row))) {
        return false;
      }
    }
    return true;
  }

  /** Gives back a tile that {@link #has} finds, laid out as {@link #write} took it. */
  public void read(int level, int plane, int column, int row, Pixels into) throws IOException {
    int width = arrays.chunkWidth(level);
    int height = arrays.chunkHeight(level);
    int rowBytes = width * arrays.type().bytes();
    if (width < tile || height < tile) {
      Pixels.allocate(into.type(), tile * tile).copyTo(0, into, 0, tile * tile);
    }
    for (int color = 0; color < into.type().channels(); color++) {
      String name = arrays.chunkName(level, plane, color, column, row);
      byte[] packed = folder.get(name);
      if (packed == null) {
        throw new ScalingException(
            "The result lacks its chunk " + name + ". Run again with --resume.");
      }
      byte[] samples = arrays.codec().expand(packed, 0, packed.length, rowBytes * height);
      Unpacker unpacker = unpacker(color);
      for (int y = 0; y < height; y++) {
        unpacker.unpack(samples, y * rowBytes, 0, width, into, y * tile);
      }
    }
  }

  private Unpacker unpacker(int color) {
    PixelValues values = levels.get(0).values();
    if (levels.get(0).type() == PixelType.RGB) {
      return (bytes, start, x, count, into, offset) -> {
        int[] colors = into.ints();
        for (int i = 0; i < count; i++) {
          int before = color == 0 ? PixelType.OPAQUE : colors[offset + i];
          colors[offset + i] = before | (bytes[start + i] & 0xff) << (16 - 8 * color);
        }
      };
    }
    if (values.areIds()) {
      return (bytes, start, x, count, into, offset) -> {
        ByteBuffer ids = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
          into.floats()[offset + i] =
              Ids.toPixel(ids.getInt(start + 4 * i), values.areUnsignedIds());
        }
      };
    }
    return new SampleLayout(arrays.type(), ByteOrder.LITTLE_ENDIAN, 1).values(0);
  }

  /** Keeps scratch data until the result is whole. The name is a relative path. */
  public void putPartial(String name, byte[] bytes) throws IOException {
    folder.put(ResultFolder.scratch(name), bytes);
  }

  /** What any run has stored under this name, or null. */
  public byte[] getPartial(String name) throws IOException {
    String file = ResultFolder.scratch(name);
    return folder.has(file) ? folder.get(file) : null;
  }

  @Override
  public void finish() throws IOException {
    double[][] ranges = new double[levels.get(0).channels()][];
    for (int channel = 0; channel < ranges.length; channel++) {
      ranges[channel] = channels.needsRange(channel) ? survey(channel) : null;
    }
    for (int level = 0; level < levels.size(); level++) {
      folder.put(arrays.metadataName(level), Json.bytes(arrays.metadata(level)));
    }
    boolean zarr3 = arrays.isZarr3();
    Map<String, Object> ome = Json.object("version", zarr3 ? "0.5" : null);
    ome.put("multiscales", Collections.singletonList(multiscale));
    ome.put("omero", channels.omero(ranges));
    if (labels) {
      ome.put(
          "image-label",
          Json.object("version", zarr3 ? null : "0.4", "colors", channels.labelColors()));
    }
    Map<String, Object> attributes = zarr3 ? Json.object("ome", ome) : ome;
    attributes.put(ResultFolder.IDENTITY_KEY, Json.object("identity", identity));
    if (zarr3) {
      folder.complete(
          "zarr.json",
          Json.bytes(
              Json.object("zarr_format", 3, "node_type", "group", "attributes", attributes)));
    } else {
      folder.put(".zgroup", Json.bytes(Json.object("zarr_format", 2)));
      folder.complete(".zattrs", Json.bytes(attributes));
    }
  }

  /** The range of a channel's values in chunks that are spread over the smallest level. */
  private double[] survey(int channel) throws IOException {
    int level = levels.size() - 1;
    Picture picture = levels.get(level);
    int columns = (picture.width() - 1) / tile + 1;
    int rows = (picture.height() - 1) / tile + 1;
    long chunks = (long) columns * rows * picture.depth() * picture.frames();
    int count = (int) Math.min(SURVEYED_CHUNKS, chunks);
    Pixels pixels = Pixels.allocate(picture.type(), tile * tile);
    java.util.DoubleSummaryStatistics seen = new java.util.DoubleSummaryStatistics();
    for (int i = 0; i < count; i++) {
      long chunk = (2L * i + 1) * chunks / (2L * count);
      int column = (int) (chunk % columns);
      int row = (int) (chunk / columns % rows);
      int slice = (int) (chunk / columns / rows);
      int series = slice / picture.depth() * picture.channels() + channel;
      read(level, series * picture.depth() + slice % picture.depth(), column, row, pixels);
      for (int y = 0; y < Math.min(tile, picture.height() - row * tile); y++) {
        for (int x = 0; x < Math.min(tile, picture.width() - column * tile); x++) {
          double value = valueAt(pixels, y * tile + x, picture.values());
          if (Double.isFinite(value)) {
            seen.accept(value);
          }
        }
      }
    }
    double low = seen.getCount() == 0 ? 0 : seen.getMin();
    return new double[] {low, seen.getMax() > low ? seen.getMax() : low + 1};
  }

  private static double valueAt(Pixels pixels, int index, PixelValues values) {
    if (pixels.type() == PixelType.GRAY16) {
      return (pixels.shorts()[index] & 0xffff) - values.zero();
    }
    float pixel = pixels.floats()[index];
    return values.areIds() ? (double) Ids.valueOf(pixel, values.areUnsignedIds()) : pixel;
  }

  /** Closes the sink and deletes its folder, after a failure that no later run will continue. */
  public void discard() throws IOException {
    folder.discard();
  }

  /** Without {@link #finish()}, the folder stays unfinished and can be continued. */
  @Override
  public void close() throws IOException {
    folder.close();
  }
}
