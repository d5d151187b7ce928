package pantograph.imglib;

import pantograph.kernel.Ids;
import pantograph.kernel.PixelType;

/** The loops between ImgLib2's storage and a kernel's pixels. */
final class TypeConversions {
  private static final int OFFSET = 32768;

  private TypeConversions() {}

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

  static void toRawBits(int[] ids, boolean unsigned, float[] into, int count) {

    for (int i = 0; i < count; i++) {
      into[i] = Ids.toPixel(ids[i], unsigned);
    }
  }

  static int[] fromRawBits(float[] bits, boolean unsigned) {

    int[] ids = new int[bits.length];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = Ids.fromPixel(bits[i], unsigned);
    }
    return ids;
  }
}
