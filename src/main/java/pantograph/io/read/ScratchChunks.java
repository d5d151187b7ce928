package pantograph.io.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Failures;
import pantograph.io.publish.Disk;
import pantograph.step.ScalingException;

/**
 * A temporary file for decoded chunks with several planes, where a reader of whole rows or planes
 * needs more of them than memory holds. Each would otherwise be decoded again for every plane.
 */
final class ScratchChunks implements Closeable {
  /** A filter along Z or a survey of the values reads a chunk twice without needing the file. */
  private static final int HARMLESS_PASSES = 2;

  private final int chunkBytes;
  private final int planes;
  private final Map<Long, Integer> passes = new ConcurrentHashMap<>();
  private volatile boolean needed;

  /** The least recently used comes first. */
  private final Map<ChunkCache.Key, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  private final Set<ChunkCache.Key> displaced = new HashSet<>();
  private int capacity;
  private FileChannel file;

  /** The file starts with room for so many chunks, and grows if one is displaced too early. */
  ScratchChunks(int chunkBytes, int planes, int capacity) {
    this.chunkBytes = chunkBytes;
    this.planes = planes;
    this.capacity = capacity;
  }

  /** Hears that the first of the chunks that hold some planes is being decoded. */
  void countPass(long number) {
    if (passes.merge(number, 1, Integer::sum) > HARMLESS_PASSES) {
      needed = true;
    }
  }

  /** Whether the cache has turned out to be too small. */
  boolean isNeeded() {
    return needed;
  }

  private static final class Slot {
    final ReentrantLock lock = new ReentrantLock();
    final long position;

    /** The chunk that the file has here. */
    ChunkCache.Key content;

    Slot(long position) {
      this.position = position;
    }
  }

  /** One plane of a chunk. While another thread is at that chunk, this returns null or waits. */
  byte[] plane(
      ChunkCache.Key key,
      int plane,
      ChunkCache.Loader loader,
      BiFunction<byte[], Integer, byte[]> cut,
      boolean waits)
      throws IOException {
    Slot slot = slotOf(key);
    if (waits) {
      slot.lock.lock();
    } else if (!slot.lock.tryLock()) {
      return null;
    }
    try {
      byte[] rows = new byte[chunkBytes / planes];
      if (!key.equals(slot.content)) {
        slot.content = null;
        byte[] chunk = loader.load();
        for (int i = 0; i < planes; i++) {
          transfer(cut.apply(chunk, i), slot.position + (long) i * rows.length, true);
        }
        slot.content = key;
      }
      transfer(rows, slot.position + (long) plane * rows.length, false);
      return rows;
    } finally {
      slot.lock.unlock();
    }
  }

  private synchronized Slot slotOf(ChunkCache.Key key) throws IOException {
    Slot slot = slots.get(key);
    if (slot != null) {
      return slot;
    }
    capacity += displaced.remove(key) ? 1 : 0;
    if (slots.size() < capacity) {
      Path folder = Disk.temporaryFolder();

      try {
        file =
            file != null
                ? file
                : FileChannel.open(
                    Files.createTempFile(folder, "pantograph", ".planes"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
      } catch (IOException e) {
        throw failure(e);
      }
      slot = new Slot((long) slots.size() * chunkBytes);
    } else {
      ChunkCache.Key oldest = slots.keySet().iterator().next();
      slot = slots.remove(oldest);
      displaced.add(oldest);
    }
    slots.put(key, slot);
    return slot;
  }

  private void transfer(byte[] rows, long position, boolean writes) {
    try {
      Disk.transfer(file, ByteBuffer.wrap(rows), position, writes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static ScalingException failure(IOException cause) {
    return new ScalingException(
        "Its chunks need a temporary file in "
            + Disk.temporaryFolder()
            + ", which failed: "
            + Failures.describe(cause)
            + " Name a folder with more room in TMPDIR, give Java a larger heap, or write OME-TIFF or OME-Zarr.");
  }

  @Override
  public synchronized void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
