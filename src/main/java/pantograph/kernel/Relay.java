package pantograph.kernel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;

/**
 * Copies bits between arrays of different element types, little-endian: the first pixel is in the
 * lowest bits of a word.
 *
 * <p>HotSpot vectorises loops over words but not loops that mix types. The way through a small
 * direct buffer is two plain memory moves on every Java from 8 on; views of heap buffers are not.
 */
public final class Relay {
  private static final int CHUNK = 8192;
  private static final ThreadLocal<Relay> OF_THREAD =
      new ThreadLocal<Relay>() {
        @Override
        protected Relay initialValue() {
          return new Relay();
        }
      };

  private final ByteBuffer bytes =
      ByteBuffer.allocateDirect(CHUNK + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final ShortBuffer shorts = bytes.asShortBuffer();
  private final IntBuffer ints = bytes.asIntBuffer();
  private final FloatBuffer floats = bytes.asFloatBuffer();
  private final LongBuffer longs = bytes.asLongBuffer();

  private Relay() {}

  /** The number of longs that hold so many pixels. */
  public static int longsFor(PixelType type, int pixels) {
    return (int) (((long) pixels * type.bytesPerPixel() + 7) >>> 3);
  }

  /** Loads {@code count} pixels; the rest of a last, partial word is zero. */
  public static void load(Pixels from, int offset, int count, long[] words) {
    Relay relay = OF_THREAD.get();
    int size = from.type().bytesPerPixel();
    for (int done = 0, n; done < count; done += n) {
      n = Math.min(count - done, CHUNK / size);
      relay.put(from, offset + done, n);
      relay.bytes.putLong(n * size, 0);
      relay.longs.clear();
      relay.longs.get(words, done / (Long.BYTES / size), longsFor(from.type(), n));
    }
  }

  /** Stores exactly {@code count} pixels. */
  public static void store(int[] words, Pixels into, int offset, int count) {
    Relay relay = OF_THREAD.get();
    int perWord = Integer.BYTES / into.type().bytesPerPixel();
    for (int done = 0, n; done < count; done += n) {
      n = Math.min(count - done, CHUNK / Integer.BYTES * perWord);
      relay.ints.clear();
      relay.ints.put(words, done / perWord, (n + perWord - 1) / perWord);
      relay.get(into, offset + done, n);
    }
  }

  /** {@link Float#floatToRawIntBits} of the first {@code count} values. */
  public static void floatsToBits(float[] values, int[] bits, int count) {
    Relay relay = OF_THREAD.get();
    for (int done = 0, n; done < count; done += n) {
      n = Math.min(count - done, CHUNK / Float.BYTES);
      relay.floats.clear();
      relay.floats.put(values, done, n);
      relay.ints.clear();
      relay.ints.get(bits, done, n);
    }
  }

  private void put(Pixels from, int offset, int count) {
    switch (from.type()) {
      case GRAY8:
        bytes.clear();
        bytes.put(from.bytes(), offset, count);
        break;
      case GRAY16:
        shorts.clear();
        shorts.put(from.shorts(), offset, count);
        break;
      case FLOAT:
        floats.clear();
        floats.put(from.floats(), offset, count);
        break;
      default:
        ints.clear();
        ints.put(from.ints(), offset, count);
    }
  }

  private void get(Pixels into, int offset, int count) {
    switch (into.type()) {
      case GRAY8:
        bytes.clear();
        bytes.get(into.bytes(), offset, count);
        break;
      case GRAY16:
        shorts.clear();
        shorts.get(into.shorts(), offset, count);
        break;
      case FLOAT:
        floats.clear();
        floats.get(into.floats(), offset, count);
        break;
      default:
        ints.clear();
        ints.get(into.ints(), offset, count);
    }
  }
}
