package pantograph.io.tiff.write;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import pantograph.io.publish.Disk;
import pantograph.io.publish.Flusher;
import pantograph.io.tiff.directory.TiffFields;

/** A TIFF file that is being written: blocks of pixels from any thread, and then directories. */
final class TiffOutput implements Closeable {
  /** There is room for either kind of header, so that the kind can be chosen last. */
  static final int HEADER_BYTES = 16;

  static final long MAX_CLASSIC_SIZE = 0xffffffffL;

  /** A growing file is flushed in the background, so that little is left for its end. */
  private static final long BYTES_BETWEEN_FLUSHES = 32 << 20;

  final Path file;

  /** What makes the directory of each page so far. */
  final List<Supplier<TiffFields>> pages = new ArrayList<>();

  private final FileChannel channel;
  private final ByteOrder order;
  private final AtomicLong end = new AtomicLong(HEADER_BYTES);
  private final AtomicLong written = new AtomicLong();
  private final Flusher flusher = new Flusher();

  TiffOutput(Path file, ByteOrder order) throws IOException {
    this.file = file;
    this.channel = FileChannel.open(file, StandardOpenOption.WRITE);
    this.order = order;
  }

  /** Returns the position of so many bytes that nobody else will write. */
  long reserve(long length) {
    return end.getAndAdd(length);
  }

  long append(byte[] bytes) throws IOException {
    long position = reserve(bytes.length);
    write(position, bytes, bytes.length);
    return position;
  }

  void write(long position, byte[] bytes, int length) throws IOException {
    Disk.transfer(channel, ByteBuffer.wrap(bytes, 0, length), position, true);
    if (written.addAndGet(length) % BYTES_BETWEEN_FLUSHES < length) {
      flusher.flushSoon(file);
    }
  }

  /** Whether the file needs BigTIFF's offsets once it has these directories too. */
  boolean needsBigTiff(int count, IntFunction<TiffFields> directories) {
    long size = end.get() + 1;
    for (int i = 0; i < count; i++) {
      size += directories.apply(i).length(false);
    }
    return size > MAX_CLASSIC_SIZE;
  }

  /** Appends directories of which each leads to the next, and returns their offsets. */
  long[] appendChain(int count, IntFunction<TiffFields> directories, boolean big)
      throws IOException {
    reserve(end.get() & 1);
    long[] offsets = new long[count];
    for (int i = 0; i < count; i++) {
      TiffFields fields = directories.apply(i);
      offsets[i] = reserve(fields.length(big));
      writeDirectory(fields, offsets[i], i + 1 < count ? end.get() : 0, big);
    }
    return offsets;
  }

  void writeDirectory(TiffFields fields, long offset, long next, boolean big) throws IOException {
    byte[] bytes = fields.encode(offset, next, order, big);
    write(offset, bytes, bytes.length);
  }

  /** Ends the file with its pages, as BigTIFF if that is wanted or needed. */
  void finish(boolean wantsBig) throws IOException {
    IntFunction<TiffFields> all = i -> pages.get(i).get();
    boolean big = wantsBig || needsBigTiff(pages.size(), all);
    finish(appendChain(pages.size(), all, big)[0], big);
  }

  /** The header comes last. Until then, no program takes the file for a TIFF. */
  void finish(long firstDirectory, boolean big) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(order);
    header.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949));
    if (big) {
      header.putShort((short) 43).putShort((short) 8).putShort((short) 0).putLong(firstDirectory);
    } else {
      header.putShort((short) 42).putInt((int) firstDirectory);
    }
    write(0, header.array(), HEADER_BYTES);
  }

  @Override
  public void close() throws IOException {
    try {
      flusher.await();
    } finally {
      channel.close();
    }
  }
}
