package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pantograph.io.publish.Disk;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;

/** Finds Zarr data that was put into a result after the run that wrote it. */
final class OtherData {
  private OtherData() {}

  /** The path of the first such folder, or null. */
  static String within(ZarrNode root) throws IOException {
    List<Json> groups = root.own().get(ResultFolder.GROUPS).list();
    return within(root, groups.stream().map(Json::text).collect(Collectors.toSet()));
  }

  private static String within(ZarrNode group, Set<String> written) throws IOException {

    for (Path entry : Disk.list(group.folder())) {
      String name = entry.getFileName().toString();
      String path = group.path().isEmpty() ? name : group.path() + "/" + name;
      boolean isData =
          Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
              && group.levelPaths().noneMatch(level -> (level + "/").startsWith(name + "/"))
              && (name.equals("labels") || ZarrNode.isMarked(entry));
      String found =
          written.contains(path) ? within(group.child(name), written) : isData ? path : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
