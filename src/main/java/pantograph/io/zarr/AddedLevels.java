package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import pantograph.io.common.FileKey;
import pantograph.io.common.Fingerprint;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Disk;
import pantograph.io.publish.Draft;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.kernel.work.Box;
import pantograph.picture.Warnings;
import pantograph.step.ScalingException;

/**
 * Adds levels to an image where it lies. They are written in a hidden folder within it, and moved
 * out under names that the image does not use. One rename then changes its list of levels.
 */
final class AddedLevels {
  private static final String STAGE = ".pantograph-levels";

  private final ResultImage image;
  private final ZarrOrigin origin;
  private final Json multiscale;
  private final List<Json> before;
  private final Path stage;
  private final List<LevelArray> levels = new ArrayList<>();
  private final String identity;

  private AddedLevels(ResultImage image, WriteOptions options) throws IOException {
    this.image = image;
    this.origin = ZarrOrigin.of(image);
    if (origin == null) {
      throw ScalingException.unsupported(
          "Levels are added in place only to an OME-Zarr image: name a result with -o.");
    }
    this.multiscale = origin.image.ome().get("multiscales").list().get(0);
    this.before = multiscale.get("datasets").list();
    this.stage = origin.image.folder().resolve(STAGE);
    LevelTemplate template = new LevelTemplate(origin.axes, image);
    image.levels().forEach(picture -> levels.add(template.arrayFor(picture)));
    String source = Fingerprint.of(origin.axes.array().node().folder());
    this.identity =
        ZarrWriter.hash(levels.stream().map(level -> level.metadata), options.identity, source);
  }

  static void write(List<ResultImage> images, WriteOptions options) throws IOException {
    List<AddedLevels> all = new ArrayList<>();
    for (ResultImage image : images) {
      all.add(new AddedLevels(image, options));
    }
    boolean resumes = options.get(FileKey.RESUME) || options.task.count > 1;
    // A run that was stopped has given only some of the images their levels.
    boolean continues = resumes || !all.stream().allMatch(AddedLevels::isDone);
    boolean replaces =
        options.get(FileKey.OVERWRITE)
            || (options.get(FileKey.RESUME)
                && all.stream().anyMatch(each -> ResultFolder.isBegun(each.stage)));
    if (!replaces
        && all.stream().anyMatch(each -> each.hasLevels() && !(continues && each.isDone()))) {
      throw new ScalingException("It has smaller levels already. Add --overwrite to replace them.");
    }
    Warnings warnings = images.get(0).warnings();
    if (all.stream().allMatch(each -> each.levels.size() == 1)) {
      warnings.assumed(
          "It gets no smaller level. By default that is so where it fits in one chunk: give a number with levels=.");
    }
    ZarrWriter.warnOfManyFiles(
        warnings, all.stream().flatMap(each -> each.levels.stream().skip(1)));
    options.stopIfOnlyChecking();
    for (Map.Entry<Integer, WriteOptions> part : ZarrWriter.shareOf(images, options).entrySet()) {
      all.get(part.getKey()).write(part.getValue(), resumes);
    }
  }

  private boolean hasLevels() {
    return before.size() > 1;
  }

  private boolean isDone() {
    return levels.size() == 1
        ? !hasLevels()
        : multiscale.get("metadata").get("identity").is(identity);
  }

  private void write(WriteOptions options, boolean continues) throws IOException {
    boolean needed = options.get(FileKey.OVERWRITE) ? hasLevels() || levels.size() > 1 : !isDone();
    if (!needed || !continues) {
      Draft.remove(stage, stage);
    }
    if (needed) {
      WriteOptions own = options.copy();
      own.chosen = options.chosen.with(FileKey.OVERWRITE, null).with(FileKey.RESUME, continues);
      ZarrWriter.inFolder(
          stage,
          identity,
          own,
          folder -> {
            if (new ZarrSink(folder, "", levels, 1).fill(image, own)) {
              publish(folder);
            }
          });
    }
    if (options.task.count == 1) {
      Draft.remove(stage, stage);
    }
  }

  private void publish(ResultFolder folder) throws IOException {
    ZarrNode now = ZarrNode.open(origin.image.folder());
    if (!now.attributes().value().equals(origin.image.attributes().value())) {
      throw Draft.takenOver();
    }
    for (int level = 1; level < levels.size() && now.format() == 2; level++) {
      folder.putMetadata(level + "/.zattrs", LevelTemplate.attributes(origin.axes.array().node()));
    }
    folder.flush();
    List<Object> datasets = new ArrayList<>(Collections.singleton(before.get(0).value()));
    for (int level = 1; level < levels.size(); level++) {
      String name = freeName(now, level);
      Draft.rename(stage.resolve(Integer.toString(level)), now.folder().resolve(name));
      datasets.add(Json.object("path", name, StoredAxes.TRANSFORMS, transforms(level)));
    }
    Disk.flush(now.folder());
    Consolidated.remove(origin.image, origin.root);
    Draft.write(
        now.folder().resolve(now.format() == 3 ? "zarr.json" : ".zattrs"),
        Json.bytes(withLevels(now, datasets)));
    Disk.flush(now.folder());
    for (Json replaced : before.subList(1, before.size())) {
      ZarrNode old = now.child(replaced.get("path").text());
      if (old.isArray() && !isListed(ZarrNode.open(now.folder()), old.path())) {
        Draft.remove(old.folder(), stage);
      }
    }
  }

  /** As level 0 is named, or with a letter more. A level that a killed run moved out gives way. */
  private String freeName(ZarrNode now, int level) throws IOException {
    String first = before.get(0).get("path").text();
    String name =
        (first.matches("[A-Za-z]+0") ? first.substring(0, first.length() - 1) : "") + level;
    while (true) {
      ZarrNode there = now.child(name);
      if (there.isArray() && there.own().exists() && !isListed(now, name)) {
        Draft.remove(there.folder(), stage);
      }
      if (!Files.exists(there.folder(), LinkOption.NOFOLLOW_LINKS) && !isListed(now, name)) {
        return name;
      }
      name += "b";
    }
  }

  private static boolean isListed(ZarrNode image, String path) {
    return image.levelPaths().anyMatch(path::equals);
  }

  /** Null before version 0.4, which had none. */
  private List<Object> transforms(int level) {
    Json first = before.get(0).get(StoredAxes.TRANSFORMS);
    if (!first.exists()) {
      return null;
    }
    double[][] own = StoredAxes.transform(first.list(), origin.axes.array().dimensions());
    for (int axis = Box.X; axis <= Box.Z; axis++) {
      int place = origin.axes.place(StoredAxes.X - axis);
      if (place >= 0) {
        own[1][place] += own[0][place] * image.offset(level, axis);
        own[0][place] *= image.block(level).size(axis);
      }
    }
    return ResultPositions.transforms(own[0], own[1]);
  }

  /** All of the image's metadata, in which only the first list of levels and its method change. */
  private Map<String, Object> withLevels(ZarrNode now, List<Object> datasets) {
    Map<String, Object> changed = multiscale.toMap();
    changed.put("datasets", datasets);
    changed.putAll(ZarrImage.method(image, identity));
    List<Object> multiscales = now.ome().get("multiscales").toList(any -> true);
    multiscales.set(0, changed);
    Map<String, Object> ome = now.ome().toMap();
    ome.put("multiscales", multiscales);
    Map<String, Object> attributes = now.attributes().toMap();
    attributes.putAll(now.attributes().get("ome").exists() ? Json.object("ome", ome) : ome);
    Map<String, Object> metadata = now.metadata().toMap(Consolidated.KEY);
    metadata.put("attributes", attributes);
    return now.format() == 3 ? metadata : attributes;
  }
}
