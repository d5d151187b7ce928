package pantograph.kernel.rank;

import pantograph.kernel.Ids;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.Words;

/**
 * Pixels of any type as ints in the same order, and back without the loss of a bit. A color is its
 * 24 bits. NaNs lie beyond the infinities.
 */
public final class SortKeys {
  private static final int INFINITY = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

  private SortKeys() {}

  public static void load(Row row, int count, int[] keys) {
    Pixels in = row.pixels();
    switch (in.type()) {
      case GRAY8:
        load(in.bytes(), row.offset(), count, keys);
        break;
      case GRAY16:
        load(in.shorts(), row.offset(), count, keys);
        break;
      case FLOAT:
        Words.load(in, row.offset(), count, keys);
        reverseNegatives(keys, count);
        break;
      default:
        System.arraycopy(in.ints(), row.offset(), keys, 0, count);
        for (int i = 0; i < count; i++) {
          keys[i] &= ~PixelType.OPAQUE;
        }
    }
  }

  private static void load(byte[] in, int offset, int count, int[] keys) {
    for (int i = 0; i < count; i++) {
      keys[i] = in[offset + i] & 0xff;
    }
  }

  private static void load(short[] in, int offset, int count, int[] keys) {
    for (int i = 0; i < count; i++) {
      keys[i] = in[offset + i] & 0xffff;
    }
  }

  private static void reverseNegatives(int[] keys, int count) {
    for (int i = 0; i < count; i++) {
      keys[i] = Ids.reverseNegatives(keys[i]);
    }
  }

  public static void store(int[] keys, int count, Pixels into, int offset) {
    switch (into.type()) {
      case GRAY8:
        byte[] bytes = into.bytes();
        for (int i = 0; i < count; i++) {
          bytes[offset + i] = (byte) keys[i];
        }
        break;
      case GRAY16:
        short[] shorts = into.shorts();
        for (int i = 0; i < count; i++) {
          shorts[offset + i] = (short) keys[i];
        }
        break;
      case FLOAT:
        float[] floats = into.floats();
        for (int i = 0; i < count; i++) {
          floats[offset + i] = Float.intBitsToFloat(Ids.reverseNegatives(keys[i]));
        }
        break;
      default:
        int[] colors = into.ints();
        for (int i = 0; i < count; i++) {
          colors[offset + i] = keys[i] | PixelType.OPAQUE;
        }
    }
  }

  /** Never true for the key of an integer type. */
  public static boolean isNan(int key) {
    return key > INFINITY || key < ~INFINITY;
  }

  /** Gives all NaNs one key. The lowest and the highest int are both keys of NaNs. */
  static void replaceNans(int[] keys, int count, int replacement) {
    for (int i = 0; i < count; i++) {
      if (isNan(keys[i])) {
        keys[i] = replacement;
      }
    }
  }

  /** Copies every {@code step}th key from {@code first} to {@code end}, and returns how many. */
  static int gather(int[] keys, int first, int end, int step, int[] into) {
    int count = first < end ? (end - first - 1) / step + 1 : 0;
    for (int i = 0, k = first; i < count; i++, k += step) {
      into[i] = keys[k];
    }
    return count;
  }
}
