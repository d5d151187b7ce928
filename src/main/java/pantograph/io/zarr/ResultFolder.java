package pantograph.io.zarr;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import pantograph.io.common.FileKey;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Disk;
import pantograph.io.publish.Draft;
import pantograph.io.publish.Flusher;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.step.ScalingException;

/**
 * The folder of a result while it is being written, perhaps by several processes. A new result is
 * written in its place, and one that replaces another in a {@link Draft}.
 *
 * <p>A hidden folder within it marks it as unfinished. That holds the identity of the job, its
 * notes, and a folder for each run, from which that run's files are renamed into place. If the
 * result is taken away from under a run, so is that folder, and the run can write nothing more.
 */
public final class ResultFolder implements Closeable {

  /** Within our own attribute, the paths of all groups that were written below the root. */
  static final String GROUPS = "groups";

  private static final String WORK = ".pantograph-unfinished";

  /** What all runs of the job share. */
  static final String JOB = WORK + "/run/";

  private final Path given;
  private final Path target;
  private final String identity;
  private final String run = Draft.unique();
  private final AtomicLong fileCount = new AtomicLong();
  private final Flusher flusher = new Flusher();

  /** Those with new names in them, which a power cut could still lose. */
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();

  private Path folder;
  private Draft draft;
  private boolean entered;

  /** Whether this run began the folder by itself, so that no other has work in it. */
  private boolean isOwn;

  private boolean wasWhole;
  private boolean lost;
  private boolean isUnchecked;

  /** Makes a folder ours, or refuses and leaves it as it is. */
  ResultFolder(Path path, String identity, WriteOptions options) throws IOException {
    this.given = path;
    this.identity = identity;
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw refusal("is a file, and an OME-Zarr is a folder. Choose another name.");
    }
    this.target = Files.exists(path) ? path.toRealPath() : path;
    this.folder = target;
    Draft.recover(target);
    boolean resumes = options.get(FileKey.RESUME) && options.task.count == 1;
    draft = resumes ? Draft.leftFor(target, left -> identityOf(left).equals(identity)) : null;
    if (draft != null) {
      folder = draft.path();
    } else {
      claim((resumes && !options.get(FileKey.OVERWRITE)) || options.task.count > 1, options);
    }
    if (!wasWhole) {
      enter();
    }
  }

  private void claim(boolean continues, WriteOptions options) throws IOException {
    boolean first = isEmpty(folder) && register();
    // Another run marks the folder as whole before it takes the mark of being begun away.
    boolean begun = isBegun(folder);
    boolean whole = isWhole(folder);
    if (first && !whole) {
      isOwn = !continues;
      Draft.sweepFolders(target);
    } else if (continues && (begun || whole)) {
      wasWhole = whole;
      requireSameJob();
    } else {
      leave();
      if (!options.get(FileKey.OVERWRITE) && (begun || whole)) {
        throw refusal(
            whole
                ? "exists. Add --overwrite to replace it."
                : "is unfinished. Add --resume to continue it, or --overwrite to start again.");
      }
      requireReplaceable();
      draft = Draft.ofFolder(target);
      folder = draft.path();
      isOwn = register();
    }
  }

  private void requireSameJob() throws IOException {
    String stored = identityOf(folder);
    if (wasWhole && !stored.isEmpty() && !ZarrNode.open(folder).own().get("version").exists()) {
      isUnchecked = true;
    } else if (!stored.equals(identity)) {
      leave();
      throw refusal(
          "was begun with another source, other keys or other options, and cannot be continued."
              + " Choose another name, or start again with --overwrite and without --resume or"
              + " --task.");
    }
  }

  /** Whether a folder has the metadata that makes it an OME-Zarr image, or a whole result. */
  public static boolean isWhole(Path folder) {
    return ZarrNode.passes(
        folder,
        root -> root.ome().get("multiscales").isList() || root.own().get("identity").exists());
  }

  /** Whether a run has begun the folder. The writer then says how it can be continued. */
  public static boolean isUnfinished(Path folder) {
    return isBegun(folder) && !isWhole(folder);
  }

  static boolean isBegun(Path folder) {
    return Files.isDirectory(folder.resolve(WORK), LinkOption.NOFOLLOW_LINKS);
  }

  /** Empty if the folder has none. */
  private static String identityOf(Path folder) {
    try {
      return isWhole(folder)
          ? ZarrNode.open(folder).own().get("identity").textOr("")
          : textOf(folder.resolve(JOB));
    } catch (IOException e) {
      return "";
    }
  }

  /** Labels and tables that were stored inside an image are results in their own right. */
  private void requireReplaceable() throws IOException {
    if (isUnfinished(target) || isEmpty(target)) {
      return;
    }
    if (!isWhole(target)) {
      throw refusal("is a folder that is not a Zarr image. Choose another name.");
    }
    String other = OtherData.within(ZarrNode.open(target));
    if (other != null) {
      throw refusal(
          "holds '"
              + other
              + "' beside its image, which would be lost with it. Move that folder out, or choose another name.");
    }
  }

  private boolean register() throws IOException {
    enter();
    return propose(JOB, identity);
  }

  /** The text that the first run proposed under this name. */
  String agree(String name, String proposal) throws IOException {
    return wasWhole || propose(name, proposal) ? proposal : textOf(folder.resolve(name));
  }

  /** Of several processes that rename their folder to the same name, exactly one succeeds. */
  private boolean propose(String name, String text) throws IOException {
    Path place = folder.resolve(name);
    Path mine = Files.createDirectory(newFile());
    flusher.flushSoon(Files.write(mine.resolve("identity"), text.getBytes(StandardCharsets.UTF_8)));
    flusher.await();
    try {
      moveIn(mine, place);
      return true;
    } catch (FileSystemException e) {
      if (!Files.exists(place.resolve("identity"))) {
        throw e;
      }
      return false;
    }
  }

  private static String textOf(Path proposal) throws IOException {
    return new String(Files.readAllBytes(proposal.resolve("identity")), StandardCharsets.UTF_8);
  }

  private ScalingException refusal(String rest) {
    return new ScalingException(given + " " + rest);
  }

  private static boolean isEmpty(Path folder) throws IOException {
    return Disk.list(folder).stream().allMatch(entry -> entry.endsWith(WORK));
  }

  Path path() {
    return folder;
  }

  /** Whether the result was whole when this run came, so that all its files are to be trusted. */
  boolean wasWhole() {
    return wasWhole;
  }

  /**
   * Whether the result is a whole one of release 0.2.0, whose identity was worked out otherwise.
   */
  boolean isUnchecked() {
    return isUnchecked;
  }

  private Path own() {
    return folder.resolve(WORK).resolve(run);
  }

  private synchronized void enter() throws IOException {
    if (!entered) {
      Files.createDirectories(own());
      entered = true;
    }
  }

  /** The name for a file that is being written, and that goes when the run ends. */
  Path newFile() throws IOException {
    enter();
    return own().resolve(Long.toString(fileCount.getAndIncrement()));
  }

  /** Stores a file, which appears whole or not at all. */
  void put(String name, ByteBuffer bytes) throws IOException {
    Path file = newFile();
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      Disk.transfer(channel, bytes, 0, true);
    }
    put(name, file);
  }

  /** The metadata of a result that was whole stays as it is. */
  void putMetadata(String name, Map<String, Object> object) throws IOException {
    if (!wasWhole) {
      put(name, ByteBuffer.wrap(Json.bytes(object)));
    }
  }

  /** Gives a {@link #newFile} its name. */
  void put(String name, Path file) throws IOException {
    Path place = folder.resolve(name);
    if (wasWhole) {
      // Readers may be at it, and no later run would doubt the file.
      flusher.flushSoon(file);
      flusher.await();
    }
    moveIn(file, place);
    flusher.flushSoon(place);
    keepName(place);
  }

  /** Names a {@link #newFile} once all files so far are on the disk. */
  void putLast(String name, Path file) throws IOException {
    flusher.afterwards(() -> moveIn(file, folder.resolve(name)));
  }

  /** On a cluster every call to the file system counts, so folders are made only when missed. */
  private void moveIn(Path file, Path place) throws IOException {
    try {
      Draft.rename(file, place);
    } catch (NoSuchFileException e) {
      if (Files.exists(file)) {
        Files.createDirectories(place.getParent());
      }
      Draft.rename(file, place);
    }
  }

  private void keepName(Path file) {
    Path above = file.getParent();
    while (folders.add(above) && !above.equals(folder)) {
      above = above.getParent();
    }
  }

  /** Whether a file is there and is not empty. */
  boolean has(String name) {
    Path file = folder.resolve(name);
    boolean there = file.toFile().length() > 0;
    if (there && !wasWhole) {
      keepName(file);
    }
    return there;
  }

  /** Has the names of all files so far flushed too. No other thread may be writing. */
  void flushNames() throws IOException {
    for (Path changed : folders) {
      flusher.flushSoon(changed);
    }
    folders.clear();
  }

  /** Returns once all files and their names are on the disk. */
  void flush() throws IOException {
    flushNames();
    flusher.await();
  }

  /** Stores the file that makes the result whole, once all others are on the disk. */
  void complete(String name, byte[] bytes) throws IOException {
    flush();
    if (!wasWhole) {
      Path file = Files.write(newFile(), bytes);
      flusher.flushSoon(file);
      putLast(name, file);
      flusher.await();
      flusher.flushSoon(folder);
    }
    flusher.await();
    if (draft != null) {
      requireReplaceable();
      leave();
      try {
        draft.publish(true);
      } catch (NoSuchFileException e) {
        throw Draft.takenOver();
      }
    }
  }

  /** Whether, when it was closed, another run had taken the folder or it had been moved. */
  boolean isLost() {
    return lost;
  }

  /** Deletes the folder after a failure that no later run will get past, unless others use it. */
  void discard() throws IOException {
    if (isOwn && identityOf(folder).equals(identity) && !isWhole(folder)) {
      Draft.remove(folder, target);
    }
  }

  private void leave() throws IOException {
    try {
      Disk.delete(isBegun(folder) && isWhole(folder) ? folder.resolve(WORK) : own());
    } catch (DirectoryNotEmptyException e) {
      // Another run of the same job is still writing, and tidies up when it finds that it is late.
    }
    entered = false;
  }

  /** Without {@link #complete}, the folder stays unfinished and can be continued. */
  @Override
  public void close() throws IOException {
    try {
      flusher.await();
    } finally {
      lost = entered && !Files.exists(own());
      leave();
    }
  }
}
