package pantograph.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.io.common.FileKey;
import pantograph.io.common.Task;
import pantograph.io.common.Version;
import pantograph.io.common.WriteOptions;
import pantograph.io.ome.OmeXmlWriter;
import pantograph.io.publish.Draft;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;
import pantograph.step.ScalingException;

/** Writes an OME-Zarr of one or more images, which no reader takes for whole until it is. */
public final class ZarrWriter {
  private static final int MANY_FILES = 100_000;

  private final List<ResultImage> given;
  private final List<ZarrImage> images = new ArrayList<>();
  private final ZarrLayout layout;
  private final WriteOptions options;
  private final boolean inImage;
  private final String identity;

  /** The OME-XML that goes with the result, or null. */
  private final String xml;

  private ZarrWriter(List<ResultImage> given, WriteOptions options, boolean inImage)
      throws IOException {
    this.given = given;
    this.options = options;
    this.inImage = inImage;
    given.forEach(image -> images.add(new ZarrImage(image, options)));
    this.layout = new ZarrLayout(given, options);
    String run = options.identity == null ? Draft.unique() : options.identity;
    this.identity = hash(images.stream().map(image -> image.identity), run, layout.prefixes);
    List<Picture> series =
        given.stream()
            .filter(image -> !image.isAttached())
            .map(image -> image.levels().get(0))
            .collect(Collectors.toList());
    boolean hasPlace =
        layout.prefixes.get(0).isEmpty()
            ? !images.get(0).isLabels
            : layout.groups.containsKey("OME/");
    this.xml = hasPlace ? OmeXmlWriter.withoutPixels(series) : null;
    if (xml != null) {
      layout.groups.putIfAbsent("OME/", new Group(ResultArrays.isZarr3(options)));
    }
  }

  /** Begins or continues a result. Whatever is refused, is refused before the folder is changed. */
  public static void write(List<ResultImage> images, Path path, WriteOptions options)
      throws IOException {
    if (options.get(FileKey.IN_PLACE)) {
      AddedLevels.write(images, options);
      return;
    }
    LabelList list = LabelList.imageOf(path) != null ? new LabelList(path) : null;
    ZarrWriter writer =
        new ZarrWriter(images, list == null ? options : list.inItsVersion(options), list != null);
    if (list != null) {
      list.requireFit(writer.images);
    }
    warnOfManyFiles(
        images.get(0).warnings(), writer.images.stream().flatMap(image -> image.levels.stream()));
    options.stopIfOnlyChecking();
    inFolder(path, writer.identity, options, writer::write);
    if (list != null && options.task.count == 1) {
      list.add();
    }
  }

  static void warnOfManyFiles(Warnings warnings, Stream<LevelArray> arrays) {
    long files = (long) arrays.mapToDouble(LevelArray::fileCount).sum();
    if (files > MANY_FILES) {
      warnings.costly(
          "The result will have "
              + String.format(Locale.ROOT, "%,d", files)
              + " files. There are fewer with --chunks-per-shard, --chunk-depth or a larger --tile.");
    }
  }

  static String hash(Stream<?> parts, Object... more) {
    return UUID.nameUUIDFromBytes(Json.bytes(Json.object("parts", parts.toArray(), "more", more)))
        .toString();
  }

  interface Filling {
    void fill(ResultFolder folder) throws IOException;
  }

  static void inFolder(Path path, String identity, WriteOptions options, Filling filling)
      throws IOException {
    ResultFolder folder = new ResultFolder(path, identity, options);
    try (ResultFolder closed = folder) {
      filling.fill(closed);
    } catch (IOException | RuntimeException | Error e) {
      if (folder.isLost()) {
        throw Draft.takenOver();
      }
      if (options.identity == null || !mayPass(e)) {
        folder.discard();
      }
      throw e;
    }
  }

  /**
   * A run that is cancelled, meets a full disk or loses its source leaves its work for the next.
   */
  private static boolean mayPass(Throwable failure) {
    return failure instanceof IOException
        || failure instanceof CancellationException
        || (failure instanceof ScalingException
            && ((ScalingException) failure).kind() == ScalingException.Kind.OTHER);
  }

  /**
   * The images that this run works on, each with its options. Tasks share out whole series if there
   * are enough, such as the fields of a plate, and else each image.
   */
  static Map<Integer, WriteOptions> shareOf(List<ResultImage> images, WriteOptions options) {
    List<Integer> series =
        IntStream.range(0, images.size())
            .filter(i -> !images.get(i).isAttached())
            .boxed()
            .collect(Collectors.toList());
    boolean bySeries = series.size() >= options.task.count;
    List<Integer> own = bySeries ? options.task.partOf(series) : series;
    int last = series.indexOf(own.get(own.size() - 1));
    int end = last + 1 < series.size() ? series.get(last + 1) : images.size();
    Map<Integer, WriteOptions> share = new LinkedHashMap<>();
    for (int i = own.get(0); i < end; i++) {
      WriteOptions part = options.copy();
      part.task = bySeries ? Task.ALL : options.task;
      part.monitor = options.monitor.part(i - own.get(0), end - own.get(0));
      share.put(i, part);
    }
    return share;
  }

  private void write(ResultFolder folder) throws IOException {
    if (folder.isUnchecked()) {
      Warnings warnings = given.get(0).warnings();
      warnings.assumed(
          "An earlier release wrote its result, which is kept without a look at the source and the keys.");
      return;
    }
    try (ZarrJournal done = new ZarrJournal(folder, "images")) {
      for (Map.Entry<Integer, WriteOptions> part : shareOf(given, options).entrySet()) {
        ZarrImage image = images.get(part.getKey());
        String prefix = layout.prefixes.get(part.getKey());
        String note = part.getKey() / 1000 + "/" + part.getKey();
        if (!done.hasNote(note)
            && new ZarrSink(folder, prefix, image.levels, 0).fill(image.image, part.getValue())
            && !prefix.isEmpty()) {
          Group group = image.group(folder.path().resolve(prefix), image.image.isAttached());
          group.others.put(ZarrNode.OWN_KEY, image.positions.notes());
          group.write(folder, prefix);
          folder.flushNames();
          done.append(prefix.getBytes(StandardCharsets.UTF_8));
          done.complete(note);
        }
      }
      if (options.task.count > 1) {
        done.keepAll();
        return;
      }
    }
    options.computed.run();
    finish(folder);
  }

  private void finish(ResultFolder folder) throws IOException {
    for (Map.Entry<String, Group> group : layout.groups.entrySet()) {
      if (!group.getKey().isEmpty()) {
        group.getValue().write(folder, group.getKey());
      }
    }
    if (xml != null && !folder.wasWhole()) {
      folder.put(ZarrSource.XML, ByteBuffer.wrap(xml.getBytes(StandardCharsets.UTF_8)));
    }
    boolean isImage = layout.prefixes.get(0).isEmpty();
    Group root = isImage ? images.get(0).group(folder.path(), inImage) : layout.groups.get("");
    Map<String, Object> own =
        isImage ? images.get(0).positions.notes() : Json.object("version", Version.NUMBER);
    List<String> paths = layout.paths();
    own.putAll(
        Json.object("identity", identity, ResultFolder.GROUPS, paths.isEmpty() ? null : paths));
    root.others.put(ZarrNode.OWN_KEY, own);
    root.write(folder, "");
  }
}
