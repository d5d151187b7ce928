package pantograph.io.zarr.array;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import pantograph.step.ScalingException;

/**
 * Tells chunks that were never written from chunks that have gone, as when a share drops or the
 * store is being deleted. Deleting a file changes the time of its folder.
 */
final class AbsentChunks {
  private static final int MAX_FOLDERS = 10_000;

  private final ZarrNode array;
  private final long opened = System.currentTimeMillis();

  /** Those in which chunks were missed. */
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();

  AbsentChunks(ZarrNode array) {
    this.array = array;
  }

  /** Fails unless the chunk of this name was absent from the start. */
  void accept(String name) throws IOException {
    Path folder = array.folder().resolve(name).getParent();
    while (!folder.equals(array.folder()) && !ZarrNode.exists(folder, "folder of " + name)) {
      folder = folder.getParent();
    }
    requireUnchanged(folder);
    if (folders.size() < MAX_FOLDERS) {
      folders.add(folder);
    }
  }

  /** Fails if chunks were taken to be absent, and the store is no longer as it was. */
  void requireUnchanged() {
    folders.forEach(this::requireUnchanged);
  }

  private void requireUnchanged(Path folder) {
    // A time in the future is that of another computer's clock, and tells nothing.
    long changed = folder.toFile().lastModified();
    if (!Files.exists(folder)
        || (changed > opened && changed <= System.currentTimeMillis())
        || !ZarrNode.isMarked(array.folder())) {
      throw new ScalingException(
          "It was moved, deleted or changed while it was being read. Once it is back, run again; an OME-Zarr is continued with --resume.");
    }
  }
}
