package pantograph.imglib;

import pantograph.kernel.PixelType;
import pantograph.kernel.rank.SortKeys;

/** The loops between ImgLib2's storage and a kernel's pixels. */
final class Recoding {
  private static final int OFFSET = 32768;

  private Recoding() {}

  /** The signed value of each stored one. */
  static float[] signedValues() {
    float[] values = new float[2 * OFFSET];
    for (int i = 0; i < values.length; i++) {
      values[i] = i - OFFSET;
    }
    return values;
  }

  static void flipSigns(short[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = (short) (values[i] ^ OFFSET);
    }
  }

  static void widen(byte[] signed, short[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = (short) (signed[i] + OFFSET);
    }
  }

  /** Clips what a filter overshot. */
  static byte[] narrow(short[] stored) {
    byte[] signed = new byte[stored.length];
    for (int i = 0; i < signed.length; i++) {
      int value = (stored[i] & 0xffff) - OFFSET;
      signed[i] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, value));
    }
    return signed;
  }

  static void makeOpaque(int[] colors, int count) {
    for (int i = 0; i < count; i++) {
      colors[i] |= PixelType.OPAQUE;
    }
  }

  /** As BitType lies in longs: the first pixel in the lowest bit. */
  static long[] pack(byte[] grays) {
    long[] words = new long[(grays.length - 1) / Long.SIZE + 1];
    for (int i = 0; i < grays.length; i++) {
      words[i / Long.SIZE] |= (grays[i] == 0 ? 0L : 1L) << (i % Long.SIZE);
    }
    return words;
  }

  /** Bit patterns that sort as the IDs do, so that a tie goes to the lowest ID. */
  static void toRawBits(int[] ids, boolean unsigned, float[] into, int count) {
    int sign = unsigned ? Integer.MIN_VALUE : 0;
    for (int i = 0; i < count; i++) {
      into[i] = Float.intBitsToFloat(SortKeys.reverseNegatives(ids[i] ^ sign));
    }
  }

  static int[] fromRawBits(float[] bits, boolean unsigned) {
    int sign = unsigned ? Integer.MIN_VALUE : 0;
    int[] ids = new int[bits.length];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = SortKeys.reverseNegatives(Float.floatToRawIntBits(bits[i])) ^ sign;
    }
    return ids;
  }
}
