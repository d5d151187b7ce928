package pantograph.io.common;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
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

/**
 * A result that appears whole or not at all. It is written under a hidden name and then renamed. So
 * that a failure leaves no empty folders, the hidden file lies in the nearest existing folder on
 * the way to the target.
 */
public final class AtomicFile implements Closeable {
  private static final String PREFIX = ".pantograph-";
  private static final String SUFFIX = ".part";

  private final Path target;
  private final Path path;

  /** Makes an empty file. */
  public AtomicFile(Path target) throws IOException {
    this.target = target;
    Path folder = folderOf(target);
    while (!Files.isDirectory(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    this.path = create(target, folder, unique);
  }

  /** In the root of a Windows drive, users may make folders but no files. */
  private static Path create(Path target, Path folder, String unique) throws IOException {
    try {
      return Files.createFile(folder.resolve(stem(target, folder) + "_" + unique + SUFFIX));
    } catch (AccessDeniedException e) {
      if (folder.equals(folderOf(target))) {
        throw new AccessDeniedException(target.toString());
      }
      return create(target, Files.createDirectories(folderOf(target)), unique);
    }
  }

  public Path path() {
    return path;
  }

  /** Renames, once the content is on the disk. */
  public void publish(boolean overwrite) throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
    if (!Files.isDirectory(folderOf(target))) {
      Files.createDirectories(folderOf(target));
    }
    if (overwrite) {
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.move(path, target);
    }
  }

  /** Deletes the hidden file, unless it has been published. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }

  /**
   * Deletes the hidden files that a killed run left for these targets. Those of other targets may
   * belong to a run that is still going.
   */
  public static void sweep(Collection<Path> targets) throws IOException {
    Map<Path, Set<String>> stems = new HashMap<>();
    for (Path target : targets) {
      for (Path folder = folderOf(target); folder != null; folder = folder.getParent()) {
        stems.computeIfAbsent(folder, key -> new HashSet<>()).add(stem(target, folder));
      }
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

  /**
   * The start of the hidden name. It is a hash of the path from the folder to the target, because
   * that path may be too long for a file name.
   */
  private static String stem(Path target, Path folder) {
    byte[] name =
        folder.relativize(target.toAbsolutePath()).toString().getBytes(StandardCharsets.UTF_8);
    return PREFIX + UUID.nameUUIDFromBytes(name);
  }
}
