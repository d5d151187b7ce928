package pantograph.io.zarr;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.step.ScalingException;

/**
 * The folder of a result while it is being written, perhaps by several processes.
 *
 * <p>A hidden folder within it marks it as unfinished. That holds the identity of the run, the
 * scratch data, and files that are being written, which are renamed into place once they are whole.
 */
final class ResultFolder implements Closeable {
  /** The attribute in which a whole result keeps the identity of its run. */
  static final String IDENTITY_KEY = "pantograph";

  private static final String WORK = ".pantograph-unfinished";

  /** Java copies through a native buffer of the size of a write, and keeps one for each thread. */
  private static final int MAX_WRITE = 1 << 20;

  private final Path folder;
  private final Path work;
  private final Path drafts;
  private final AtomicLong draftCount = new AtomicLong();
  private final Flusher flusher = new Flusher();

  ResultFolder(Path folder) {
    this.folder = folder;
    this.work = folder.resolve(WORK);
    this.drafts = work.resolve(UUID.randomUUID().toString());
  }

  static boolean isWhole(Path folder) {
    try {
      return ZarrNode.isMarked(folder) && ZarrNode.open(folder).ome().get("multiscales").isList();
    } catch (IOException | ScalingException e) {
      return false;
    }
  }

  static boolean isBegun(Path folder) {
    return Files.isDirectory(folder.resolve(WORK), LinkOption.NOFOLLOW_LINKS);
  }

  /** Makes the folder ours, or refuses and leaves it as it is. */
  void claim(String identity, boolean continues, boolean overwrite) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw refusal("is a file, and an OME-Zarr is a folder. Choose another name.");
    }
    // Other processes mark the folder before they fill it, so its content is looked at first.
    boolean filled = Files.exists(folder) && !content().isEmpty();
    boolean begun = isBegun(folder);
    boolean whole = isWhole(folder);
    if (filled && !begun && !whole) {
      throw refusal("is a folder that is not a Zarr image. Choose another name.");
    }
    if (continues && whole) {
      Json stored = ZarrNode.open(folder).attributes().get(IDENTITY_KEY).get("identity");
      requireSame(stored.textOr(""), identity);
      return;
    }
    if (continues && filled) {
      requireSame(storedIdentity(), identity);
    } else if (!continues && overwrite) {
      requireOnlyTheImage();
      clear();
    } else if (filled) {
      throw refusal(
          whole
              ? "exists. Add --overwrite to replace it."
              : "is unfinished. Add --resume to continue it, or --overwrite to start again.");
    }
    register(identity);
  }

  /** Labels and tables that were stored inside an image are results in their own right. */
  void requireOnlyTheImage() throws IOException {
    if (!isWhole(folder)) {
      return;
    }
    List<String> levels = new ArrayList<>();
    for (Json multiscale : ZarrNode.open(folder).ome().get("multiscales").list()) {
      for (Json dataset : multiscale.get("datasets").list()) {
        levels.add(dataset.get("path").textOr("").split("/", -1)[0]);
      }
    }
    for (Path entry : content()) {
      String name = entry.getFileName().toString();
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && !levels.contains(name)
          && (name.equals("labels") || ZarrNode.isMarked(entry))) {
        throw refusal(
            "holds '"
                + name
                + "' beside its image, which would be lost with it."
                + " Move that folder out, or choose another name.");
      }
    }
  }

  /** Of several processes that rename their folder to the same name, exactly one succeeds. */
  private void register(String identity) throws IOException {
    if (storedIdentity().isEmpty()) {
      Path mine = Files.createDirectories(drafts.resolve("run"));
      Flusher.flush(
          Files.write(mine.resolve("identity"), identity.getBytes(StandardCharsets.UTF_8)));
      try {
        Files.move(mine, work.resolve("run"), StandardCopyOption.ATOMIC_MOVE);
      } catch (FileSystemException e) {
        if (storedIdentity().isEmpty()) {
          throw e;
        }
      }
    }
    requireSame(storedIdentity(), identity);
  }

  private String storedIdentity() throws IOException {
    byte[] stored = readIfThere(work.resolve("run").resolve("identity"));
    return stored == null ? "" : new String(stored, StandardCharsets.UTF_8);
  }

  private void requireSame(String stored, String identity) {
    if (!stored.equals(identity)) {
      throw refusal(
          "was begun with another source, other keys or other options, and cannot be continued."
              + " Choose another name, or start again with --overwrite and without --resume or"
              + " --shard.");
    }
  }

  private ScalingException refusal(String rest) {
    return new ScalingException(folder + " " + rest);
  }

  private List<Path> content() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !entry.endsWith(WORK)).collect(Collectors.toList());
    }
  }

  /** In this order, a folder that is half cleared is neither read nor continued. */
  private void clear() throws IOException {
    Files.createDirectories(work);
    delete(work.resolve("run"));
    delete(folder.resolve(".zattrs"));
    delete(folder.resolve("zarr.json"));
    for (Path entry : content()) {
      delete(entry);
    }
    delete(work);
  }

  /** Stores a file, which appears whole or not at all. */
  void put(String name, byte[] bytes) throws IOException {
    put(name, ByteBuffer.wrap(bytes));
  }

  /** On a cluster every call to the file system counts, so folders are made only when missed. */
  void put(String name, ByteBuffer bytes) throws IOException {
    Path draft = drafts.resolve(Long.toString(draftCount.getAndIncrement()));
    Path target = folder.resolve(name);
    try {
      write(draft, bytes);
    } catch (NoSuchFileException e) {
      Files.createDirectories(drafts);
      write(draft, bytes);
    }
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (NoSuchFileException e) {
      Files.createDirectories(target.getParent());
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
    flusher.flushSoon(target);
  }

  private static void write(Path file, ByteBuffer bytes) throws IOException {
    try (OutputStream output = Files.newOutputStream(file)) {
      for (int done = 0; done < bytes.limit(); done += MAX_WRITE) {
        output.write(
            bytes.array(), bytes.arrayOffset() + done, Math.min(MAX_WRITE, bytes.limit() - done));
      }
    }
  }

  /** A power cut can leave a new file empty, so an empty one does not count. */
  boolean has(String name) throws IOException {
    try {
      return Files.size(folder.resolve(name)) > 0;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Null if there is no such file. */
  byte[] get(String name) throws IOException {
    return readIfThere(folder.resolve(name));
  }

  private static byte[] readIfThere(Path file) throws IOException {
    try {
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  /** The name under which to keep data that goes when the result is whole. */
  static String scratch(String name) {
    return WORK + "/run/partial/" + name;
  }

  /** Stores the file that makes the result whole, once all others are on the disk. */
  void complete(String name, byte[] bytes) throws IOException {
    flusher.await();
    put(name, bytes);
    flusher.await();
    delete(work);
  }

  void discard() throws IOException {
    close();
    clear();
    Files.delete(folder);
  }

  @Override
  public void close() throws IOException {
    try {
      flusher.close();
    } finally {
      delete(drafts);
    }
    if (isBegun(folder) && storedIdentity().isEmpty() && isWhole(folder)) {
      delete(work);
    }
  }

  /** Deletes a file or a tree. A link is deleted and never followed. */
  private static void delete(Path tree) throws IOException {
    Files.walkFileTree(
        tree,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.deleteIfExists(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof NoSuchFileException) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path emptied, IOException e)
              throws IOException {
            Files.deleteIfExists(emptied);
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
