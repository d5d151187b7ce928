package pantograph.io.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Queue;
import pantograph.io.publish.Disk;

/** Text that changes when an input does: the sizes and times of its files. */
public final class Fingerprint {
  /** A Zarr can have millions of chunks, and every task of a cluster would look at each. */
  private static final int MAX_ENTRIES = 10_000;

  private Fingerprint() {}

  /** Leaves out where the input lies, as computers may mount one disk under different names. */
  public static String of(Path input) throws IOException {
    StringBuilder text = new StringBuilder();
    Queue<Path> entries = new ArrayDeque<>(Collections.singleton(input));
    for (int seen = 0; seen < MAX_ENTRIES && !entries.isEmpty(); seen++) {
      Path entry = entries.remove();
      if (Files.isRegularFile(entry)) {
        long time = Files.getLastModifiedTime(entry).toMillis();
        text.append(input.relativize(entry) + " " + Files.size(entry) + " " + time + "\n");
      } else if (Files.isDirectory(entry) && seen + entries.size() < MAX_ENTRIES) {
        Disk.list(entry).stream().sorted().forEach(entries::add);
      }
    }
    return text.toString();
  }
}
