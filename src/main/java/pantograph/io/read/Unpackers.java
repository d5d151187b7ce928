package pantograph.io.read;

import java.nio.ByteBuffer;
import pantograph.kernel.PixelType;
import pantograph.kernel.Words;

/** Unpackers for 8-bit color and for samples that are not whole bytes. */
public final class Unpackers {
  private Unpackers() {}

  /** Red, green and blue are the first three of so many bytes of a pixel. */
  public static Unpacker rgb(int bytesPerPixel) {
    return (bytes, rowStart, x, count, into, offset) -> {
      int[] colors = into.ints();
      int start = rowStart + x * bytesPerPixel;
      int done = bytesPerPixel == 3 ? rgbPairs(bytes, start, count, colors, offset) : 0;
      for (int i = done, k = start + done * bytesPerPixel; i < count; i++, k += bytesPerPixel) {
        colors[offset + i] =
            PixelType.OPAQUE
                | (bytes[k] & 0xff) << 16
                | (bytes[k + 1] & 0xff) << 8
                | (bytes[k + 2] & 0xff);
      }
    };
  }

  /** Loads two pixels with one long, and returns how many it did. The last are left over. */
  private static int rgbPairs(byte[] bytes, int start, int count, int[] colors, int offset) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    int i = 0;
    for (int k = start; i + 2 < count; i += 2, k += 6) {
      long pair = buffer.getLong(k);
      colors[offset + i] = PixelType.OPAQUE | (int) (pair >>> 40);
      colors[offset + i + 1] = PixelType.OPAQUE | (int) (pair >>> 16);
    }
    return i;
  }

  /** One bit a pixel, the highest first, as one of two 8-bit values. */
  public static Unpacker oneBit(int valueOfZero, int valueOfOne) {
    long[] eights = new long[256];
    for (int bits = 0; bits < eights.length; bits++) {
      for (int bit = 0; bit < 8; bit++) {
        eights[bits] |= (long) ((bits << bit & 0x80) == 0 ? valueOfZero : valueOfOne) << (8 * bit);
      }
    }
    ThreadLocal<long[]> scratch = ThreadLocal.withInitial(() -> new long[512]);
    return (bytes, rowStart, x, count, into, offset) -> {
      int done = 0;
      for (; done < count && (x + done) % 8 != 0; done++) {
        into.bytes()[offset + done] =
            (byte) (eights[bytes[rowStart + x / 8] & 0xff] >> (8 * ((x + done) % 8)));
      }
      long[] words = scratch.get();
      while (done < count) {
        int pixels = Math.min(count - done, 8 * words.length);
        for (int i = 0, k = rowStart + (x + done) / 8; i < (pixels + 7) / 8; i++) {
          words[i] = eights[bytes[k + i] & 0xff];
        }
        Words.store(words, into, offset + done, pixels);
        done += pixels;
      }
    };
  }

  /**
   * One of the samples of a pixel, where each has 1 to 16 bits and the highest bit comes first.
   *
   * @param values what each sample becomes in an 8-bit or 16-bit raster
   */
  public static Unpacker packedBits(int bits, int samplesPerPixel, int sample, int[] values) {
    return (bytes, rowStart, x, count, into, offset) -> {
      for (int i = 0; i < count; i++) {
        long start = ((long) (x + i) * samplesPerPixel + sample) * bits;
        long end = start + bits;
        int word = 0;
        for (int k = (int) (start >> 3); k < (end + 7) >> 3; k++) {
          word = word << 8 | (bytes[rowStart + k] & 0xff);
        }
        int value = values[word >> (int) (-end & 7) & ((1 << bits) - 1)];
        if (into.type() == PixelType.GRAY8) {
          into.bytes()[offset + i] = (byte) value;
        } else {
          into.shorts()[offset + i] = (short) value;
        }
      }
    };
  }
}
