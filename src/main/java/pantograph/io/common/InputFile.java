package pantograph.io.common;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import pantograph.io.publish.Disk;

/** A file that any number of threads read by position. Reading past its end is an EOFException. */
public final class InputFile implements Closeable {

  private final Path path;
  private final long size;
  private final BasicFileAttributes opened;
  private final OpenFiles pool;
  private final FileChannel original;
  private volatile FileChannel channel;

  public InputFile(Path path) throws IOException {
    this(path, null);
  }

  /** With a pool, the file is open only as long as that keeps it so, and is closed with it. */
  public InputFile(Path path, OpenFiles pool) throws IOException {
    this.pool = pool;
    this.path = path;
    this.opened = Files.readAttributes(path, BasicFileAttributes.class);
    this.original = pool == null ? FileChannel.open(path) : null;
    this.channel = original;
    this.size = opened.size();
  }

  public Path path() {
    return path;
  }

  public long size() {
    return size;
  }

  /** Refuses a file that ends within or before these bytes. */
  public void require(long position, long count) throws EOFException {
    if (position < 0 || count < 0 || count > size - position) {
      throw new EOFException();
    }
  }

  public void read(long position, byte[] into, int offset, int count) throws IOException {
    require(position, count);
    if (pool == null) {
      Disk.transfer(channel, ByteBuffer.wrap(into, offset, count), position, false);
    } else {
      pool.read(path, ByteBuffer.wrap(into, offset, count), position);
    }
  }

  /** Some bytes, in a big-endian buffer with an array of just that length. */
  public ByteBuffer bytes(long position, int count) throws IOException {
    require(position, count);
    byte[] bytes = new byte[count];
    read(position, bytes, 0, count);
    return ByteBuffer.wrap(bytes);
  }

  /** Up to {@code count} bytes, as one character each. */
  public String text(long position, int count) throws IOException {
    int available = (int) Math.min(count, size - position);
    return available <= 0
        ? ""
        : new String(bytes(position, available).array(), StandardCharsets.ISO_8859_1);
  }

  /** A part of the file as a stream with no buffer, for one thread. It need not be closed. */
  public InputStream stream(long position, long count) throws EOFException {
    require(position, count);
    return new InputStream() {
      private long done;

      @Override
      public int read() throws IOException {
        return done == count ? -1 : bytes(position + done++, 1).get() & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int piece = (int) Math.min(length, count - done);
        InputFile.this.read(position + done, into, offset, piece);
        done += piece;
        return piece == 0 && length > 0 ? -1 : piece;
      }
    };
  }

  public boolean readsFromCopy() {
    return channel != original;
  }

  /** Whether the bytes that we read were overwritten. A file that was replaced is still read. */
  public boolean hasChanged() {
    try {
      if (readsFromCopy()) {
        return false;
      }
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return Objects.equals(now.fileKey(), opened.fileKey())
          && (now.size() != size || !now.lastModifiedTime().equals(opened.lastModifiedTime()));
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * From now on reads from a private copy in this folder, so that the file may be overwritten. The
   * copy is deleted when this is closed or the program ends.
   */
  public synchronized void readFromCopy(Path folder) throws IOException {
    if (readsFromCopy()) {
      return;
    }
    Path copy = Files.createTempFile(folder, ".pantograph-", ".copy");
    FileChannel target =
        FileChannel.open(
            copy,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      Disk.copy(original, 0, size, target);
      channel = target;
    } finally {
      if (channel != target) {
        target.close();
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (pool == null) {
      original.close();
      channel.close();
    }
  }
}
