package pantograph.io.zarr.array;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import pantograph.step.ScalingException;

/**
 * A temporary file for the planes of deep chunks. A volume is read plane by plane, and one layer of
 * its chunks is often larger than memory, so each chunk would be decoded once for every plane.
 *
 * <p>A chunk is stored when it is decoded for the second time, so the file is made only if it is
 * needed. Where there is no room for it, reading is slower and gives the same pixels.
 */
final class SliceStore implements Closeable {
  /** Limits the memory of the table of slots. */
  private static final int MAX_SLOTS = 1 << 18;

  /** Java copies through a native buffer of the size of a transfer, and keeps one a thread. */
  private static final int MAX_TRANSFER = 1 << 18;

  private final int planes;
  private final int sliceBytes;
  private final Map<Long, Slot> slots = new ConcurrentHashMap<>();
  private FileChannel file;
  private long room = Long.MAX_VALUE;
  private long end;

  SliceStore(int planes, int sliceBytes) {
    this.planes = planes;
    this.sliceBytes = sliceBytes;
  }

  Slot slot(long key) {
    return slots.size() < MAX_SLOTS
        ? slots.computeIfAbsent(key, unused -> new Slot())
        : slots.getOrDefault(key, new Slot());
  }

  /** The place of one chunk at a time. Its user holds its lock. */
  final class Slot {
    private long chunk = -1;
    private long position = -1;
    private boolean filled;

    /** A plane of a chunk, or null if the chunk is not here. */
    byte[] find(long number, int plane) throws IOException {
      if (chunk != number || !filled) {
        return null;
      }
      byte[] slice = new byte[sliceBytes];
      transfer(slice, position + (long) plane * sliceBytes, false);
      return slice;
    }

    /** Hears of a chunk that has just been decoded. */
    void offer(long number, IntFunction<byte[]> slices) {
      boolean again = chunk == number;
      chunk = number;
      filled = false;
      try {
        // A slot that has needed the file once will need it for its next chunk too.
        position = again && position < 0 ? reserve() : position;
        for (int plane = 0; position >= 0 && plane < planes; plane++) {
          transfer(slices.apply(plane), position + (long) plane * sliceBytes, true);
        }
        filled = position >= 0;
      } catch (IOException e) {
        position = -1;
        stopGrowing();
      }
    }
  }

  /** The position of room for one more chunk, or -1. Half of the free disk is left to others. */
  private synchronized long reserve() throws IOException {
    if (file == null && room > 0) {
      Path path = Files.createTempFile("pantograph", ".planes");
      file =
          FileChannel.open(
              path,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      room = path.getParent().toFile().getUsableSpace() / 2;
    }
    long length = (long) planes * sliceBytes;
    if (end + length > room) {
      return -1;
    }
    end += length;
    return end - length;
  }

  private synchronized void stopGrowing() {
    room = 0;
  }

  private synchronized FileChannel file() {
    return file;
  }

  private void transfer(byte[] slice, long position, boolean writes) throws IOException {
    FileChannel channel = file();
    for (int done = 0; done < slice.length; ) {
      ByteBuffer piece = ByteBuffer.wrap(slice, done, Math.min(MAX_TRANSFER, slice.length - done));
      int count =
          writes ? channel.write(piece, position + done) : channel.read(piece, position + done);
      if (count < 0) {
        throw new ScalingException("A temporary file was cut short by another program.");
      }
      done += count;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    room = 0;
    if (file != null) {
      file.close();
    }
  }
}
