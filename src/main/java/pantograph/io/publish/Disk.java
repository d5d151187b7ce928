package pantograph.io.publish;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** What writers and readers ask of a file system. */
public final class Disk {
  /**
   * Java copies through a native buffer of the size of a transfer, and keeps one for each thread.
   */
  public static final int MAX_TRANSFER = 1 << 18;

  private Disk() {}

  /** Reads or writes all that remains of a buffer, at a position in a file. */
  public static void transfer(FileChannel file, ByteBuffer bytes, long position, boolean writes)
      throws IOException {
    for (int done = 0; done < bytes.remaining(); ) {
      ByteBuffer part =
          ByteBuffer.wrap(
              bytes.array(),
              bytes.arrayOffset() + bytes.position() + done,
              Math.min(MAX_TRANSFER, bytes.remaining() - done));
      int count = writes ? file.write(part, position + done) : file.read(part, position + done);
      if (count < 0) {
        throw new EOFException();
      }
      done += count;
    }
  }

  /** Appends a part of one file to another. */
  public static void copy(FileChannel from, long position, long count, FileChannel to)
      throws IOException {
    for (long done = 0; done < count; ) {
      long piece = from.transferTo(position + done, count - done, to);
      if (piece <= 0) {
        throw new EOFException();
      }
      done += piece;
    }
  }

  /** The folder for temporary files. Java itself does not look at TMPDIR. */
  public static Path temporaryFolder() {
    String named = System.getenv("TMPDIR");
    String property = System.getProperty("java.io.tmpdir");
    return Paths.get(
        named != null && !named.isEmpty() && property.equals("/tmp") ? named : property);
  }

  /**
   * Fails at once where writing would fill the disk. Some file systems report no space at all.
   *
   * @param wayOut a whole sentence
   */
  public static void requireRoom(Path place, double bytes, String wayOut) {
    long free = place.toFile().getUsableSpace();
    if (free > 0 && bytes > free) {
      throw ScalingException.tooLarge(
          String.format(
              "It needs %s uncompressed, and the disk for it has %s free. %s",
              Wording.bytes(bytes), Wording.bytes((double) free), wayOut));
    }
  }

  /** Returns once a file's content, or the names in a folder, are on the disk. */
  public static void flush(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
      channel.force(false);
    } catch (FileSystemException e) {
      if (!Files.isDirectory(path)) {
        throw e;
      }
      try (FileChannel channel = FileChannel.open(path)) {
        channel.force(true);
      } catch (IOException unsupported) {
        // Windows and some network file systems keep names durable by themselves.
      }
    }
  }

  /** The entries of a folder, or none if it is not there. */
  public static List<Path> list(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    } catch (NoSuchFileException e) {
      entries.clear();
    }
    return entries;
  }

  /** Those whose names begin so. There are none where no folder can be read. */
  public static List<Path> list(Path folder, String start) throws IOException {
    List<Path> entries =
        Files.isDirectory(folder) && Files.isReadable(folder) ? list(folder) : new ArrayList<>();
    entries.removeIf(entry -> !entry.getFileName().toString().startsWith(start));
    return entries;
  }

  /** Deletes a file or a tree, if it is there. A link is deleted and never followed. */
  public static void delete(Path tree) throws IOException {
    if (Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : list(tree)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(tree);
  }
}
