package pantograph.io.read;

import pantograph.kernel.BitCopier;
import pantograph.kernel.PixelType;
import pantograph.kernel.Words;

/** Unpackers for 8-bit color and for samples that are not whole bytes. */
public final class Unpackers {
  private static final int WORDS = BitCopier.CAPACITY / Long.BYTES;
  private static final ThreadLocal<long[][]> SCRATCH =
      ThreadLocal.withInitial(() -> new long[2][WORDS]);

  /** Of both ints in a long. */
  private static final long LOWEST_BYTES = 0xff000000ffL;

  private Unpackers() {}

  /** Red, green and blue are the first three of so many bytes of a pixel. */
  public static Unpacker rgb(int bytesPerPixel) {
    return (bytes, rowStart, x, count, into, offset) -> {
      int[] colors = into.ints();
      int start = rowStart + x * bytesPerPixel;
      int done = bytesPerPixel == 3 ? rgbByEights(bytes, start, count, colors, offset) : 0;
      for (int i = done, k = start + done * bytesPerPixel; i < count; i++, k += bytesPerPixel) {
        colors[offset + i] =
            PixelType.OPAQUE
                | (bytes[k] & 0xff) << 16
                | (bytes[k + 1] & 0xff) << 8
                | (bytes[k + 2] & 0xff);
      }
    };
  }

  /** Returns how many pixels it did, which is a multiple of eight. */
  private static int rgbByEights(byte[] bytes, int start, int count, int[] colors, int offset) {
    BitCopier copier = BitCopier.ofThread();
    long[][] scratch = SCRATCH.get();
    int whole = count & -8;
    for (int done = 0, n; done < whole; done += n) {
      n = Math.min(whole - done, 2 * WORDS);
      copier.put(bytes, start + 3 * done, 3 * n).get(scratch[0], 0, 3 * n / 8);
      spreadPairs(scratch[0], n / 8, scratch[1]);
      pairsToColors(scratch[1], n / 2);
      copier.put(scratch[1], 0, n / 2).get(colors, offset + done, n);
    }
    return whole;
  }

  /** Each three longs become four, with two pixels in their lowest six bytes. */
  private static void spreadPairs(long[] words, int threes, long[] pairs) {
    for (int i = 0; i < threes; i++) {
      long a = words[3 * i];
      long b = words[3 * i + 1];
      long c = words[3 * i + 2];
      pairs[4 * i] = a;
      pairs[4 * i + 1] = a >>> 48 | b << 16;
      pairs[4 * i + 2] = b >>> 32 | c << 32;
      pairs[4 * i + 3] = c >>> 16;
    }
  }

  private static void pairsToColors(long[] pairs, int count) {
    for (int i = 0; i < count; i++) {
      long apart = (pairs[i] & 0xffffff) | (pairs[i] << 8 & 0xffffff00000000L);
      pairs[i] =
          (apart & LOWEST_BYTES) << 16
              | (apart & LOWEST_BYTES << 8)
              | (apart >>> 16 & LOWEST_BYTES)
              | LOWEST_BYTES << 24;
    }
  }

  /** One bit a pixel, the highest first, as one of two 8-bit values. */
  public static Unpacker oneBit(int valueOfZero, int valueOfOne) {
    long[] eights = new long[256];
    for (int bits = 0; bits < eights.length; bits++) {
      for (int bit = 0; bit < 8; bit++) {
        eights[bits] |= (long) ((bits << bit & 0x80) == 0 ? valueOfZero : valueOfOne) << (8 * bit);
      }
    }

    return (bytes, rowStart, x, count, into, offset) -> {
      int done = 0;
      for (; done < count && (x + done) % 8 != 0; done++) {
        into.bytes()[offset + done] =
            (byte) (eights[bytes[rowStart + x / 8] & 0xff] >> (8 * ((x + done) % 8)));
      }
      long[] words = SCRATCH.get()[0];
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
