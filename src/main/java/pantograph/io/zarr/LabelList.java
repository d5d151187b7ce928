package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.io.common.FileKey;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Draft;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.step.ScalingException;

/** The list of an existing image's labels, to which a result at IMAGE/labels/NAME is added. */
public final class LabelList {
  private static final int TRIES = 5;

  private final ZarrNode image;
  private final String name;

  LabelList(Path result) throws IOException {
    this.image = ZarrNode.open(imageOf(result));
    this.name = result.toAbsolutePath().normalize().getFileName().toString();
  }

  /** For a path IMAGE/labels/NAME, where IMAGE is an OME-Zarr image, that image. Else null. */
  public static Path imageOf(Path path) {
    Path group = path.toAbsolutePath().normalize().getParent();
    return group != null && group.endsWith("labels") && ResultFolder.isWhole(group.getParent())
        ? group.getParent()
        : null;
  }

  /** An image and its labels must be in one version of Zarr. */
  WriteOptions inItsVersion(WriteOptions options) {
    boolean zarr3 = image.format() == 3;
    if (ResultArrays.isZarr3(options) != zarr3 && (!zarr3 || options.chosen.has(FileKey.NGFF))) {
      throw ScalingException.wrongKey(
          "ngff",
          "Labels have the version of their image, which is in Zarr "
              + image.format()
              + ": leave out 'ngff' and 'chunks-per-shard'.");
    }
    WriteOptions same = options.copy();
    same.chosen = options.chosen.with(FileKey.NGFF, zarr3 ? "0.5" : "0.4");
    return same;
  }

  void requireFit(List<ZarrImage> images) {

    if (images.size() > 1 || !images.get(0).isLabels || !image.ome().get("multiscales").exists()) {
      throw ScalingException.unsupported(
          "The labels of an OME-Zarr image take one image of integers at a time, scaled by the method labels.");
    }
  }

  /** Another run may be adding other labels, so the list is looked at again after each change. */
  void add() throws IOException {
    for (int tries = 0; tries < TRIES; tries++) {
      ZarrNode group = image.child("labels");
      List<String> names =
          group.ome().get("labels").list().stream().map(Json::text).collect(Collectors.toList());
      if (names.contains(name)) {
        return;
      }
      names.add(name);
      Group changed = new Group(image.format() == 3).carrying(group);
      changed.ome.put("labels", names);
      Consolidated.remove(image, image);
      if (image.format() == 2) {
        Draft.write(group.folder().resolve(".zgroup"), Json.bytes(Json.object("zarr_format", 2)));
      }
      Draft.write(group.folder().resolve(changed.fileName()), Json.bytes(changed.content()));
    }
    throw Draft.takenOver();
  }
}
