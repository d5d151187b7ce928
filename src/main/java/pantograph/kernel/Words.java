package pantograph.kernel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Copies runs of bytes to and from little-endian ints or longs, first pixel in the lowest byte.
 *
 * <p>HotSpot vectorises loops over words but not loops that mix bytes and ints, and these copies
 * are plain memory moves. An instance keeps its views of the array it last saw, so use one for each
 * array that you alternate between.
 */
public final class Words {
  private final IntBuffer[] intViews = new IntBuffer[Integer.BYTES];
  private final LongBuffer[] longViews = new LongBuffer[Long.BYTES];
  private byte[] viewed;

  /** The number of ints that hold so many bytes. */
  public static int intsFor(int bytes) {
    return (bytes + 3) >>> 2;
  }

  /** The number of longs that hold so many bytes. */
  public static int longsFor(int bytes) {
    return (bytes + 7) >>> 3;
  }

  /** Loads {@code count} bytes; the rest of a last, partial word is zero. */
  public void load(byte[] bytes, int offset, int count, int[] words) {
    int whole = count >>> 2;
    if (whole > 0) {
      ints(bytes, offset).get(words, 0, whole);
    }
    if ((count & 3) != 0) {
      words[whole] = (int) loadPartial(bytes, offset + 4 * whole, count & 3);
    }
  }

  /** Loads {@code count} bytes; the rest of a last, partial word is zero. */
  public void load(byte[] bytes, int offset, int count, long[] words) {
    int whole = count >>> 3;
    if (whole > 0) {
      longs(bytes, offset).get(words, 0, whole);
    }
    if ((count & 7) != 0) {
      words[whole] = loadPartial(bytes, offset + 8 * whole, count & 7);
    }
  }

  /** Stores exactly {@code count} bytes. */
  public void store(int[] words, byte[] bytes, int offset, int count) {
    int whole = count >>> 2;
    if (whole > 0) {
      ints(bytes, offset).put(words, 0, whole);
    }
    if ((count & 3) != 0) {
      storePartial(words[whole], bytes, offset + 4 * whole, count & 3);
    }
  }

  /** Stores exactly {@code count} bytes. */
  public void store(long[] words, byte[] bytes, int offset, int count) {
    int whole = count >>> 3;
    if (whole > 0) {
      longs(bytes, offset).put(words, 0, whole);
    }
    if ((count & 7) != 0) {
      storePartial(words[whole], bytes, offset + 8 * whole, count & 7);
    }
  }

  private IntBuffer ints(byte[] bytes, int offset) {
    lookAt(bytes);
    if (intViews[offset & 3] == null) {
      intViews[offset & 3] = bufferFrom(offset & 3).asIntBuffer();
    }
    intViews[offset & 3].position(offset >>> 2);
    return intViews[offset & 3];
  }

  private LongBuffer longs(byte[] bytes, int offset) {
    lookAt(bytes);
    if (longViews[offset & 7] == null) {
      longViews[offset & 7] = bufferFrom(offset & 7).asLongBuffer();
    }
    longViews[offset & 7].position(offset >>> 3);
    return longViews[offset & 7];
  }

  private void lookAt(byte[] bytes) {
    if (bytes != viewed) {
      viewed = bytes;
      Arrays.fill(intViews, null);
      Arrays.fill(longViews, null);
    }
  }

  private ByteBuffer bufferFrom(int start) {
    return ByteBuffer.wrap(viewed, start, viewed.length - start).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static long loadPartial(byte[] bytes, int offset, int count) {
    long word = 0;
    for (int i = 0; i < count; i++) {
      word |= (bytes[offset + i] & 0xffL) << (8 * i);
    }
    return word;
  }

  private static void storePartial(long word, byte[] bytes, int offset, int count) {
    for (int i = 0; i < count; i++) {
      bytes[offset + i] = (byte) (word >>> (8 * i));
    }
  }
}
