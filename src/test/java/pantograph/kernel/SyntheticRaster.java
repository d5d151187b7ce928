package pantograph.kernel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import pantograph.kernel.rank.SortKeys;

/** A source of any size whose pixels are a hash of their position. It records how it is read. */
public final class SyntheticRaster extends Raster {
  /** The number of rows that all readers together have read. */
  public final AtomicLong rowsRead = new AtomicLong();

  /** The most rows that any reader has gone back within a plane. */
  public final AtomicInteger furthestBack = new AtomicInteger();

  public final AtomicInteger readers = new AtomicInteger();

  private final long bytesHeld;
  private final boolean wholePlanes;

  /** The raster claims that each of its readers holds {@code bytesHeld}. */
  public SyntheticRaster(
      PixelType type, int width, int height, int depth, long bytesHeld, boolean wholePlanes) {
    super(type, width, height, depth);
    this.bytesHeld = bytesHeld;
    this.wholePlanes = wholePlanes;
  }

  @Override
  public long bytesHeldPerReader() {
    return bytesHeld;
  }

  @Override
  public boolean loadsWholePlanes() {
    return wholePlanes;
  }

  @Override
  public RowReader open(int from, int to) {
    readers.incrementAndGet();
    return new RowReader(type(), to - from) {
      private int lastPlane = -1;
      private int lastY;

      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        rowsRead.incrementAndGet();
        furthestBack.accumulateAndGet(plane == lastPlane ? lastY - y : 0, Math::max);
        lastPlane = plane;
        lastY = y;
        for (int x = from; x < to; x++) {
          int hash = ((plane * 7919 + y) * 104729 + x) * 0x9e3779b9;
          hash = (hash ^ hash >>> 15) * 0x85ebca6b >>> 8;
          int i = offset + x - from;
          switch (type()) {
            case GRAY8 -> into.bytes()[i] = (byte) hash;
            case GRAY16 -> into.shorts()[i] = (short) hash;
            case RGB -> into.ints()[i] = hash | PixelType.OPAQUE;
            default -> into.floats()[i] = floatValue(hash, x, y);
          }
        }
      }
    };
  }

  /** Some columns are NaN in all planes, some here and there, and a few values are infinite. */
  private static float floatValue(int hash, int x, int y) {
    if ((x / 6 % 4 == 1 && y < 6) || (x / 6 % 4 == 2 && hash % 5 == 0)) {
      return Float.NaN;
    }
    return hash % 997 == 0 ? (hash % 2 - 0.5f) / 0 : (hash - (1 << 23)) / 7f;
  }

  /** The bits of a row, with one value for all NaNs. */
  public static int[] row(RowReader reader, int plane, int y) {
    Row row = reader.view(plane, y);
    int[] keys = new int[reader.length()];
    SortKeys.load(row, keys.length, keys);
    Arrays.setAll(keys, i -> SortKeys.isNan(keys[i]) ? Integer.MAX_VALUE : keys[i]);
    return keys;
  }
}
