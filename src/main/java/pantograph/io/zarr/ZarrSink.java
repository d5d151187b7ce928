package pantograph.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import pantograph.io.common.Version;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ChunkSink;
import pantograph.io.write.Journal;
import pantograph.io.write.ResultImage;
import pantograph.io.write.SamplePacker;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.codec.ChunkCompressor;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;

/**
 * Writes one image of an OME-Zarr. Every chunk is stored, also an empty one, so that a chunk that
 * is absent is known to be lost.
 */
final class ZarrSink implements ChunkSink {
  private final ResultImage image;
  private final WriteOptions options;
  private final Picture full;
  private final boolean labels;
  private final ResultArrays arrays;
  private final ResultChannels channels;
  private final ResultPositions positions;
  private final Map<String, Object> multiscale;
  private final Queue<ChunkCompressor> spareCompressors = new ConcurrentLinkedQueue<>();
  private ResultFolder folder;
  private ZarrJournal journal;

  /** Refuses or warns of all that the format has no place for. */
  ZarrSink(ResultImage image, WriteOptions options) {
    this.image = image;
    this.options = options;
    this.full = image.levels().get(0);
    this.arrays = new ResultArrays(image.levels(), options);
    this.labels = image.isLabels() && !arrays.type().isFloat() && full.type() != PixelType.RGB;
    if (image.isLabels() && !labels) {
      full.warnings()
          .leftOut("It is not marked as a label image, since in OME-Zarr those hold integers.");
    }
    this.channels = new ResultChannels(full);
    channels.check(labels);
    this.positions = new ResultPositions(image, arrays);
    multiscale =
        Json.object(
            "version", arrays.isZarr3() ? null : "0.4",
            "axes", positions.axes(),
            "datasets", positions.datasets(),
            "type", image.method() == null ? "none" : image.method(),
            "metadata", Json.object("method", "Pantograph"));
  }

  /** A hash of the source's and the steps' text, and of how the image is stored. */
  String identity(String source) {
    List<Object> run = new ArrayList<>(Arrays.asList(source, labels, multiscale));
    for (int level = 0; level < image.levels().size(); level++) {
      run.add(arrays.metadata(level));
    }
    return UUID.nameUUIDFromBytes(Json.bytes(Json.object("run", run))).toString();
  }

  /** Does this run's share, and makes the image whole unless other tasks have shares too. */
  void write(ResultFolder into, String identity) throws IOException {
    folder = into;
    try (ZarrJournal notes = new ZarrJournal(folder, arrays, "notes")) {
      journal = notes;
      image.fill(this, options);
      options.computed.run();
      if (options.task.count > 1) {
        notes.keepAll();
      } else {
        finish(identity);
      }
    }
  }

  @Override
  public Box chunk(int level) {
    return arrays.chunk(level);
  }

  @Override
  public Journal journal() {
    return journal;
  }

  @Override
  public boolean has(int level, Box box) throws IOException {
    return folder.wasWhole() && journal.hasFile(level, box);
  }

  @Override
  public void write(int level, Box box, Row[] pixels) throws IOException {
    Pixels values = pixels[0].pixels();
    int offset = pixels[0].offset();
    int count = (int) chunk(level).pixels();
    int size = arrays.type().bytes();
    ChunkCompressor compressor = spareCompressors.poll();
    if (compressor == null) {
      compressor = new ChunkCompressor(arrays.codec(), size, (int) chunk(0).pixels());
    }
    byte[] samples = compressor.samples();
    List<String> names = arrays.fileNames(level, box);
    for (int color = 0; color < names.size(); color++) {
      if (full.type() == PixelType.RGB) {
        packColor(values.ints(), offset, count, 16 - 8 * color, samples);
      } else {
        SamplePacker.pack(
            values, offset, count, arrays.type(), ByteOrder.LITTLE_ENDIAN, samples, 0, size);
      }
      folder.put(names.get(color), compressor.compress(count * size));
    }
    spareCompressors.add(compressor);
  }

  private static void packColor(int[] colors, int from, int count, int shift, byte[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = (byte) (colors[from + i] >> shift);
    }
  }

  private void finish(String identity) throws IOException {
    boolean zarr3 = arrays.isZarr3();
    for (int level = 0; !folder.wasWhole() && level < image.levels().size(); level++) {
      folder.put(arrays.metadataName(level), ByteBuffer.wrap(Json.bytes(arrays.metadata(level))));
    }
    multiscale.put("name", full.description().title());
    Map<String, Object> ome = Json.object("version", zarr3 ? "0.5" : null);
    ome.put("multiscales", Collections.singletonList(multiscale));
    // napari fails to open labels that have display settings too.
    if (labels) {
      ome.put("image-label", imageLabel());
    } else {
      ome.put(
          "omero",
          channels.omero(
              StoredRanges.of(
                  folder.path().resolve("0"),
                  arrays,
                  c -> c < full.channels() && channels.needsRange(c))));
    }
    Map<String, Object> attributes = zarr3 ? Json.object("ome", ome) : ome;
    attributes.put(
        ResultFolder.OWN_KEY,
        Json.object(
            "version",
            Version.NUMBER,
            "identity",
            identity,
            StoredAxes.CORNER,
            positions.corner(),
            StoredAxes.ORIGIN,
            positions.origin()));
    if (zarr3) {
      folder.complete(
          "zarr.json",
          Json.bytes(
              Json.object("zarr_format", 3, "node_type", "group", "attributes", attributes)));
    } else {
      if (!folder.wasWhole()) {
        folder.put(".zgroup", ByteBuffer.wrap(Json.bytes(Json.object("zarr_format", 2))));
      }
      folder.complete(".zattrs", Json.bytes(attributes));
    }
  }

  /** The source's colors and properties stay true, as its IDs do. Its way to an image may not. */
  private Map<String, Object> imageLabel() {
    ZarrOrigin origin = full.description().annotation(ZarrOrigin.class);
    Map<String, Object> stated =
        origin == null ? Json.object() : origin.ome.get("image-label").toMap("version", "source");
    stated.putAll(
        Json.object("version", arrays.isZarr3() ? null : "0.4", "colors", channels.labelColors()));
    return stated;
  }
}
