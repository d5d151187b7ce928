package pantograph.io.publish;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;

/**
 * A result, be it a file or a folder, that is written under a hidden name of its own and then
 * renamed. Nothing here needs a lock: a run that removes the draft of another takes its name away
 * first, so that the other fails and cannot publish a part of it.
 */
public final class Draft implements Closeable {
  private static final String PREFIX = ".pantograph-";
  private static final String SUFFIX = ".part";

  /** Begins the name of a replaced folder, between the two renames that replace it. */
  private static final String OLD = "old-";

  private static final String GONE = "gone-";

  private final Path target;
  private final Path path;
  private final boolean isFolder;

  private Draft(Path target, Path path, boolean isFolder) {
    this.target = target;
    this.path = path;
    this.isFolder = isFolder;
  }

  /**
   * Makes an empty file. So that a failure leaves no empty folders, it lies in the nearest existing
   * folder on the way to the target.
   */
  public static Draft ofFile(Path target) throws IOException {
    Path folder = folderOf(target);
    while (!Files.isDirectory(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    try {
      Path path = folder.resolve(stem(target, folder) + "_" + unique() + SUFFIX);
      return new Draft(target, Files.createFile(path), false);
    } catch (AccessDeniedException e) {
      if (folder.equals(folderOf(target))) {
        throw new AccessDeniedException(target.toString());
      }
      // In the root of a Windows drive, users may make folders but no files.
      Files.createDirectories(folderOf(target));
      return ofFile(target);
    }
  }

  /** Writes a small file whole or not at all, in place of any that is there. */
  public static void write(Path target, byte[] content) throws IOException {
    try (Draft draft = ofFile(target)) {
      Files.write(draft.path, content);
      draft.publish(true);
    }
  }

  /** Makes an empty folder, after removing the drafts of earlier runs. */
  public static Draft ofFolder(Path target) throws IOException {
    sweepFolders(target);
    return new Draft(target, Files.createDirectories(shelf(target).resolve(unique())), true);
  }

  /** Takes over a folder that an earlier run left as a draft. Null if none is wanted. */
  public static Draft leftFor(Path target, Predicate<Path> wanted) throws IOException {
    for (Path left : Disk.list(shelf(target))) {
      Path own = left.resolveSibling(unique());
      if (!isNamed(left, OLD)
          && !isNamed(left, GONE)
          && wanted.test(left)
          && tryRename(left, own)) {
        return new Draft(target, own, true);
      }
    }
    return null;
  }

  /** The hidden folder that holds all drafts of one folder. */
  private static Path shelf(Path target) {
    return folderOf(target).resolve(stem(target, folderOf(target)) + ".zarr" + SUFFIX);
  }

  public Path path() {
    return path;
  }

  /** Renames, once a file's content is on the disk. That of a folder must be there already. */
  public void publish(boolean overwrite) throws IOException {
    try {
      Disk.flush(path);
      if (!Files.isDirectory(folderOf(target))) {
        Files.createDirectories(folderOf(target));
      }
      if (isFolder) {
        swap();
      } else if (overwrite) {
        rename(path, target);
      } else {
        Files.move(path, target);
      }
    } catch (IOException e) {
      throw Files.exists(path) ? e : takenOver();
    }
  }

  /** No system renames one full folder over another, so the old one steps aside first. */
  private void swap() throws IOException {
    Path old = path.resolveSibling(OLD + unique());
    tryRename(target, old);
    try {
      rename(path, target);
      Disk.flush(folderOf(target));
    } finally {
      settle(old, target);
    }
  }

  /** Removes a folder that has been replaced, or puts it back if nothing took its place. */
  private static void settle(Path old, Path target) throws IOException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      remove(old, target);
    } else {
      tryRename(old, target);
    }
  }

  /** The failure of a run whose draft has been removed. */
  public static IOException takenOver() {
    return new IOException("Another run has taken it over, or its folder was moved or deleted");
  }

  /** Deletes the draft, unless it has been published. */
  @Override
  public void close() throws IOException {
    if (isFolder) {
      remove(path, target);
    } else {
      Files.deleteIfExists(path);
    }
  }

  /** Gives a file another name in one step, in place of any file of that name. */
  public static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Returns false if there is nothing to rename. */
  private static boolean tryRename(Path from, Path to) throws IOException {
    try {
      rename(from, to);
      return true;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Deletes a folder that belongs to a result, so that no part of it is ever seen by its name. */
  public static void remove(Path folder, Path target) throws IOException {
    Path shelf = shelf(target);
    try {
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        Path gone = Files.createDirectories(shelf).resolve(GONE + unique());
        tryRename(folder, gone);
        Disk.delete(gone);
      }
      Files.deleteIfExists(shelf);
    } catch (DirectoryNotEmptyException e) {
      // Another run is at work there, and the last one to end tidies up.
    }
  }

  /** Puts back a folder whose replacement was killed between its two renames. */
  public static void recover(Path target) throws IOException {
    for (Path left : Disk.list(shelf(target))) {
      if (isNamed(left, OLD)) {
        settle(left, target);
      }
    }
  }

  /** Removes the drafts that other runs have made for a folder. */
  public static void sweepFolders(Path target) throws IOException {
    for (Path left : Disk.list(shelf(target))) {
      if (!isNamed(left, OLD)) {
        remove(left, target);
      }
    }
  }

  /**
   * Deletes the drafts that a killed run left for these files. Those of other files may belong to a
   * run that is still going.
   */
  public static void sweepFiles(Collection<Path> targets) throws IOException {
    Map<Path, List<Path>> below = new HashMap<>();
    for (Path target : targets) {
      for (Path folder = folderOf(target); folder != null; folder = folder.getParent()) {
        below.computeIfAbsent(folder, key -> new ArrayList<>()).add(target);
      }
    }
    for (Path folder : below.keySet()) {
      Set<String> stems = new HashSet<>();
      for (Path entry : Disk.list(folder, PREFIX)) {
        // Hashing every name takes time, and there is seldom a draft.
        if (stems.isEmpty()) {
          below.get(folder).forEach(target -> stems.add(stem(target, folder)));
        }
        if (stems.contains(entry.getFileName().toString().split("_", 2)[0])) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  private static boolean isNamed(Path path, String start) {
    return path.getFileName().toString().startsWith(start);
  }

  private static Path folderOf(Path target) {
    return target.toAbsolutePath().getParent();
  }

  /** A name that no other run has. */
  public static String unique() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /**
   * The start of a hidden name. It is a hash of the path from the folder to the target, because
   * that path may be too long for a file name.
   */
  private static String stem(Path target, Path folder) {
    byte[] name =
        folder.relativize(target.toAbsolutePath()).toString().getBytes(StandardCharsets.UTF_8);
    return PREFIX + UUID.nameUUIDFromBytes(name);
  }
}
