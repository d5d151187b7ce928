package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pantograph.io.publish.Draft;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;

/**
 * Zarr's optional copy of all metadata below a group, which would hide a change from its readers.
 */
final class Consolidated {
  static final String KEY = "consolidated_metadata";

  private Consolidated() {}

  /** Removes the copies in a group, and in those above it up to the root. Readers do without. */
  static void remove(ZarrNode group, ZarrNode root) throws IOException {
    for (Path folder = group.folder();
        folder != null && folder.startsWith(root.folder());
        folder = folder.getParent()) {
      Files.deleteIfExists(folder.resolve(".zmetadata"));
      Json metadata = ZarrNode.open(folder).metadata();
      if (metadata.get(KEY).exists()) {
        Draft.write(folder.resolve("zarr.json"), Json.bytes(metadata.toMap(KEY)));
      }
    }
  }
}
