package pantograph.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file beside its target, which gets the target's name only once it is complete. */
public final class Draft implements Closeable {
  private static final String PREFIX = ".pantograph-";
  private static final String SUFFIX = ".part";

  private final Path target;
  private final Path path;

  /** Makes an empty file, and the folders on the way. */
  public Draft(Path target) throws IOException {
    this.target = target;
    Path folder = folderOf(target);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    this.path = Files.createFile(folder.resolve(stem(target) + "_" + unique + SUFFIX));
  }

  public Path path() {
    return path;
  }

  /** Renames, once the content is on the disk. */
  public void publish(boolean overwrite) throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
    if (overwrite) {
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.move(path, target);
    }
  }

  /** Deletes the draft, unless it was published. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }

  /** Deletes the drafts that a killed run left of these targets, and not those of other runs. */
  public static void sweep(Collection<Path> targets) throws IOException {
    Map<Path, Set<String>> stems = new HashMap<>();
    for (Path target : targets) {
      stems.computeIfAbsent(folderOf(target), folder -> new HashSet<>()).add(stem(target));
    }
    for (Map.Entry<Path, Set<String>> folder : stems.entrySet()) {
      if (!Files.isDirectory(folder.getKey()) || !Files.isReadable(folder.getKey())) {
        continue;
      }
      try (DirectoryStream<Path> drafts =
          Files.newDirectoryStream(folder.getKey(), PREFIX + "*" + SUFFIX)) {
        for (Path draft : drafts) {
          if (folder.getValue().contains(draft.getFileName().toString().split("_", 2)[0])) {
            Files.deleteIfExists(draft);
          }
        }
      }
    }
  }

  private static Path folderOf(Path target) {
    return target.toAbsolutePath().getParent();
  }

  /** A digest, since the target's own name may already be as long as a name can be. */
  private static String stem(Path target) {
    byte[] name = target.getFileName().toString().getBytes(StandardCharsets.UTF_8);
    return PREFIX + UUID.nameUUIDFromBytes(name);
  }
}
