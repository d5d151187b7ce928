package pantograph.kernel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;

/**
 * Copies bits between arrays of different element types: {@code put(floats, ...).get(ints, ...)}.
 * The order is little-endian, so the first pixel is in the lowest bits of a word.
 *
 * <p>HotSpot vectorizes loops over one type but not loops that mix types. The way through a small
 * direct buffer is two plain memory moves on every Java from 8 on; views of heap buffers are not.
 */
public final class BitCopier {
  /** The most bytes that can be put at once. */
  public static final int CAPACITY = 8192;

  private static final ThreadLocal<BitCopier> OF_THREAD = ThreadLocal.withInitial(BitCopier::new);

  private final ByteBuffer bytes =
      ByteBuffer.allocateDirect(CAPACITY + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final ShortBuffer shorts = bytes.asShortBuffer();
  private final IntBuffer ints = bytes.asIntBuffer();
  private final FloatBuffer floats = bytes.asFloatBuffer();
  private final LongBuffer longs = bytes.asLongBuffer();

  private BitCopier() {}

  public static BitCopier ofThread() {
    return OF_THREAD.get();
  }

  /** Puts pixels, and a word of zeros after them. */
  BitCopier putPadded(Pixels from, int offset, int count) {
    bytes.clear();
    bytes.putLong(count * from.type().bytesPerPixel(), 0);
    return put(from, offset, count);
  }

  private BitCopier put(Pixels from, int offset, int count) {
    switch (from.type()) {
      case GRAY8:
        return put(from.bytes(), offset, count);
      case GRAY16:
        return put(from.shorts(), offset, count);
      case FLOAT:
        return put(from.floats(), offset, count);
      default:
        return put(from.ints(), offset, count);
    }
  }

  void get(Pixels into, int offset, int count) {
    switch (into.type()) {
      case GRAY8:
        get(into.bytes(), offset, count);
        break;
      case GRAY16:
        get(into.shorts(), offset, count);
        break;
      case FLOAT:
        get(into.floats(), offset, count);
        break;
      default:
        get(into.ints(), offset, count);
    }
  }

  public BitCopier put(byte[] from, int offset, int count) {
    bytes.clear();
    bytes.put(from, offset, count);
    return this;
  }

  public void get(byte[] into, int offset, int count) {
    bytes.clear();
    bytes.get(into, offset, count);
  }

  public BitCopier put(short[] from, int offset, int count) {
    shorts.clear();
    shorts.put(from, offset, count);
    return this;
  }

  public void get(short[] into, int offset, int count) {
    shorts.clear();
    shorts.get(into, offset, count);
  }

  public BitCopier put(int[] from, int offset, int count) {
    ints.clear();
    ints.put(from, offset, count);
    return this;
  }

  public void get(int[] into, int offset, int count) {
    ints.clear();
    ints.get(into, offset, count);
  }

  public BitCopier put(float[] from, int offset, int count) {
    floats.clear();
    floats.put(from, offset, count);
    return this;
  }

  public void get(float[] into, int offset, int count) {
    floats.clear();
    floats.get(into, offset, count);
  }

  public BitCopier put(long[] from, int offset, int count) {
    longs.clear();
    longs.put(from, offset, count);
    return this;
  }

  public void get(long[] into, int offset, int count) {
    longs.clear();
    longs.get(into, offset, count);
  }
}
