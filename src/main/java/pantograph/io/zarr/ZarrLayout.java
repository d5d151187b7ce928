package pantograph.io.zarr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.io.common.FileKey;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;

/**
 * Where the images of a result lie, and the groups around them. One image is the root, a plate
 * stays a plate, and other series lie as bioformats2raw lays them out. Labels lie within their
 * image.
 */
final class ZarrLayout {
  /** Of each image, with a slash at its end unless it is the root's. */
  final List<String> prefixes = new ArrayList<>();

  /** Those that are not images, by their prefix. */
  final Map<String, Group> groups = new TreeMap<>();

  private final boolean zarr3;

  ZarrLayout(List<ResultImage> images, WriteOptions options) throws IOException {
    zarr3 = ResultArrays.isZarr3(options);
    long series = images.stream().filter(image -> !image.isAttached()).count();
    ZarrOrigin first = ZarrOrigin.of(images.get(0));
    boolean isPlate =
        first != null
            && first.root.ome().get("plate").exists()
            && (series > 1 || !options.chosen.has(FileKey.SERIES));
    List<String> paths = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    String owner = "";
    ZarrNode ownerInSource = null;
    for (ResultImage image : images) {
      ZarrOrigin origin = ZarrOrigin.of(image);
      if (image.isAttached()) {
        ZarrNode group = ownerInSource.child("labels");
        labels.add(origin.image.path().substring(group.path().length() + 1));
        Group list =
            groups.computeIfAbsent(owner + "labels/", any -> new Group(zarr3).carrying(group));
        list.ome.put("labels", labels);
        prefixes.add(owner + "labels/" + labels.get(labels.size() - 1) + "/");
      } else {
        paths.add(isPlate ? origin.image.path() : Integer.toString(paths.size()));
        owner = isPlate || series > 1 ? paths.get(paths.size() - 1) + "/" : "";
        ownerInSource = origin == null ? null : origin.image;
        labels = new ArrayList<>();
        prefixes.add(owner);
      }
    }
    if (isPlate) {
      addPlate(first.root, new HashSet<>(paths));
    } else if (series > 1) {
      Group root = new Group(zarr3).carrying(first == null ? null : first.root);
      root.ome.put("bioformats2raw.layout", 3);
      groups.put("", root);
      groups.computeIfAbsent("OME/", absent -> new Group(zarr3)).ome.put("series", paths);
    }
    addGroupsBetween();
  }

  private void addPlate(ZarrNode root, Set<String> fields) throws IOException {
    List<Object> wells = new ArrayList<>();
    for (Json listed : root.ome().get("plate").get("wells").list()) {
      ZarrNode well = root.child(listed.get("path").text());
      Json all = well.ome().get("well").get("images");
      List<Object> kept =
          all.toList(field -> fields.contains(well.path() + "/" + field.get("path").text()));
      if (!kept.isEmpty()) {
        wells.add(listed.value());
        groups.put(well.path() + "/", copy(well, "well", "images", kept));
      }
    }
    groups.put("", copy(root, "plate", "wells", wells));
  }

  private Group copy(ZarrNode node, String key, String list, List<Object> kept) {
    Map<String, Object> object = node.ome().get(key).toMap();
    object.put(list, kept);
    return new Group(zarr3).carrying(node).with(key, object);
  }

  /** Such as the rows of a plate. */
  private void addGroupsBetween() {
    Set<String> images = new HashSet<>(prefixes);
    for (String prefix : prefixes) {
      for (int end = prefix.indexOf('/'); end >= 0; end = prefix.indexOf('/', end + 1)) {
        if (!images.contains(prefix.substring(0, end + 1))) {
          groups.putIfAbsent(prefix.substring(0, end + 1), new Group(zarr3));
        }
      }
    }
  }

  /** The paths of all groups and images below the root. */
  List<String> paths() {
    return Stream.concat(prefixes.stream(), groups.keySet().stream())
        .filter(prefix -> !prefix.isEmpty())
        .map(prefix -> prefix.substring(0, prefix.length() - 1))
        .sorted()
        .collect(Collectors.toList());
  }
}
