package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pantograph.io.publish.Disk;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** Finds the images in a Zarr folder: itself, the fields of a plate or a well, or its series. */
final class ImageFinder {
  private static final int MAX_NAMED = 12;

  private ImageFinder() {}

  /**
   * An array, or groups with {@code multiscales}.
   *
   * @param folder the root as the user wrote it, since messages give paths within it
   */
  static List<ZarrNode> find(ZarrNode root, Path folder) throws IOException {
    Json ome = root.ome();
    if (root.isArray() || ome.get("multiscales").exists()) {
      return Collections.singletonList(root);
    }
    if (ResultFolder.isUnfinished(folder)) {
      throw new ScalingException(
          "It is an unfinished result. Run the command that began it again, with --resume.");
    }
    List<ZarrNode> images = new ArrayList<>();
    for (ZarrNode well : children(root, ome.get("plate").get("wells"))) {
      images.addAll(children(well, well.ome().get("well").get("images")));
    }
    images.addAll(children(root, ome.get("well").get("images")));
    if (images.isEmpty() && ome.get("bioformats2raw.layout").exists()) {
      images.addAll(children(root, root.child("OME").ome().get("series")));
      boolean unlisted = images.isEmpty();
      for (int i = 0; unlisted && ZarrNode.isMarked(folder.resolve(Integer.toString(i))); i++) {
        images.add(root.child(Integer.toString(i)));
      }
    }
    if (images.isEmpty()) {
      throw noImage(folder);
    }
    return Collections.unmodifiableList(images);
  }

  /** The groups that a list names, each by a path or by an object with a path. */
  static List<ZarrNode> children(ZarrNode group, Json list) throws IOException {
    Set<String> paths = new LinkedHashSet<>();
    list.list().forEach(entry -> paths.add((entry.isText() ? entry : entry.get("path")).text()));
    List<ZarrNode> children = new ArrayList<>();
    for (String path : paths) {
      children.add(group.child(path));
    }
    return children;
  }

  private static ScalingException noImage(Path folder) throws IOException {
    List<String> members =
        Disk.list(folder).stream()
            .filter(ZarrNode::isMarked)
            .map(Path::toString)
            .sorted()
            .collect(Collectors.toList());

    return ScalingException.unsupported(
        "It is a Zarr folder that is not itself an image"
            + (members.isEmpty()
                ? ", and holds no image. If it is still being written, wait until it is whole."
                : ". Give one of its images as the input: "
                    + Wording.some(members, MAX_NAMED)
                    + "."));
  }
}
