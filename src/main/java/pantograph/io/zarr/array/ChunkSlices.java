package pantograph.io.zarr.array;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import pantograph.io.common.BlockCache;

/**
 * Cuts an array into tiles of one plane, whatever the shape and the order of its chunks. So a
 * reader holds a row of flat tiles, and never a row of deep chunks.
 */
public final class ChunkSlices implements Closeable {
  /** A chunk with so few planes is decoded again for each, if it has left the cache. */
  private static final int FEW_PLANES = 4;

  private static final int Y = 3;
  private static final int X = 4;
  private static final byte[] ABSENT = {};

  private final ZarrArray array;
  private final BlockCache cache;
  private final int chunkKey;

  /** The array's axis for each of t, c, z, y and x, or -1. All others have the length 1. */
  private final int[] axes;

  /** Of a chunk, along t, c, z, y and x: the samples that can lie in the image, and the strides. */
  private final int[] sides = {1, 1, 1, 1, 1};

  private final int[] strides = new int[5];
  private final int planes;
  private final int sampleBytes;
  private final SliceStore store;

  /** Limits how many chunks are decoded at once, so that large ones fit in memory. */
  private final Semaphore decoders;

  public ChunkSlices(ZarrArray array, int[] axes, BlockCache cache) {
    this.array = array;
    this.axes = axes.clone();
    this.cache = cache;
    this.chunkKey = cache.newImage();
    for (int i = 0; i < axes.length; i++) {
      if (axes[i] >= 0) {
        sides[i] = (int) Math.min(array.chunkLength(axes[i]), array.length(axes[i]));
        strides[i] = array.strides()[axes[i]];
      }
    }
    planes = sides[0] * sides[1] * sides[2];
    sampleBytes = array.type().bytes();
    store = new SliceStore(planes, width() * height() * sampleBytes);
    long room = Runtime.getRuntime().maxMemory() / 8 / array.chunkBytes();
    decoders = new Semaphore((int) Math.max(1, Math.min(1024, room)));
  }

  public int width() {
    return sides[X];
  }

  public int height() {
    return sides[Y];
  }

  /** A tile, as rows of {@link #width()} samples. It must not be changed. */
  public byte[] tile(int frame, int channel, int z, int column, int row) throws IOException {
    int[] place = place(frame / sides[0], channel / sides[1], z / sides[2], row, column);
    if (planes == 1) {
      return slice(decode(place), 0);
    }
    int plane = (frame % sides[0] * sides[1] + channel % sides[1]) * sides[2] + z % sides[2];
    long number = array.numberOf(place);
    BlockCache.Key key = new BlockCache.Key(chunkKey, 0, number);
    byte[] chunk = planes > FEW_PLANES ? cache.find(key) : load(key, place);
    if (chunk != null) {
      return slice(chunk, plane);
    }
    SliceStore.Slot slot =
        store.slot(slotOf(frame / sides[0], channel / sides[1], z / sides[2], row, column));
    synchronized (slot) {
      byte[] kept = slot.find(number, plane);
      if (kept != null) {
        return kept;
      }
      byte[] samples = load(key, place);
      if (samples.length > 0) {
        slot.offer(number, each -> slice(samples, each));
      }
      return slice(samples, plane);
    }
  }

  private int[] place(int... alongAxes) {
    int[] place = new int[array.dimensions()];
    for (int i = 0; i < axes.length; i++) {
      if (axes[i] >= 0) {
        place[axes[i]] = alongAxes[i];
      }
    }
    return place;
  }

  /**
   * Planes are read frame by frame, and within a frame along Z. So a chunk can take the slot of the
   * one that lies two layers of chunks before it.
   */
  private long slotOf(int t, int c, int z, int row, int column) {
    long layers = axes[2] < 0 ? 1 : (array.length(axes[2]) - 1) / sides[2] + 1;
    return sides[0] > 1
        ? 2 * array.numberOf(place(0, c, z, row, column)) + t % 2
        : 2 * array.numberOf(place(0, c, 0, row, column)) + (t * layers + z) % 2;
  }

  private byte[] load(BlockCache.Key key, int[] place) throws IOException {
    byte[] chunk = cache.find(key);
    if (chunk == null) {
      // An absent chunk stays out of the cache, which counts only bytes.
      chunk = decode(place);
      if (chunk.length > 0) {
        cache.put(key, chunk);
      }
    }
    return chunk;
  }

  private byte[] decode(int[] place) throws IOException {
    decoders.acquireUninterruptibly();
    try {
      byte[] chunk = array.chunk(place);
      return chunk == null ? ABSENT : chunk;
    } finally {
      decoders.release();
    }
  }

  private byte[] slice(byte[] chunk, int plane) {
    if (chunk.length == 0) {
      return array.filled(width() * height());
    }
    int rowBytes = width() * sampleBytes;
    boolean inRows = strides[X] == sampleBytes;
    if (inRows && strides[Y] == rowBytes && chunk.length == rowBytes * height()) {
      return chunk;
    }
    int start =
        plane / sides[2] / sides[1] * strides[0]
            + plane / sides[2] % sides[1] * strides[1]
            + plane % sides[2] * strides[2];
    byte[] tile = new byte[rowBytes * height()];
    for (int y = 0; y < height(); y++) {
      int from = start + y * strides[Y];
      if (inRows) {
        System.arraycopy(chunk, from, tile, y * rowBytes, rowBytes);
      } else {
        gather(chunk, from, tile, y * rowBytes);
      }
    }
    return tile;
  }

  private void gather(byte[] chunk, int from, byte[] tile, int to) {
    int count = width();
    int stride = strides[X];
    for (int b = 0; b < sampleBytes; b++) {
      for (int x = 0; x < count; x++) {
        tile[to + x * sampleBytes + b] = chunk[from + x * stride + b];
      }
    }
  }

  @Override
  public void close() throws IOException {
    store.close();
  }
}
