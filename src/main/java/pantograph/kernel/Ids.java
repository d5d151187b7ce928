package pantograph.kernel;

/**
 * 32-bit integer IDs, carried in the bits of float pixels. Kernels only copy and compare such
 * pixels. The bit patterns sort as the IDs do, so that a tie between labels goes to the lowest ID.
 */
public final class Ids {
  private Ids() {}

  public static float toPixel(int id, boolean unsigned) {
    return Float.intBitsToFloat(reverseNegatives(unsigned ? id ^ Integer.MIN_VALUE : id));
  }

  /** The 32 bits of the ID. */
  public static int fromPixel(float pixel, boolean unsigned) {
    int bits = reverseNegatives(Float.floatToRawIntBits(pixel));
    return unsigned ? bits ^ Integer.MIN_VALUE : bits;
  }

  /** Turns the bits of pixels into those of their IDs. */
  public static void fromPixelBits(int[] words, boolean unsigned) {
    int sign = unsigned ? Integer.MIN_VALUE : 0;
    for (int i = 0; i < words.length; i++) {
      words[i] = reverseNegatives(words[i]) ^ sign;
    }
  }

  /** The ID as a number. */
  public static long valueOf(float pixel, boolean unsigned) {
    int id = fromPixel(pixel, unsigned);
    return unsigned ? Integer.toUnsignedLong(id) : id;
  }

  /** A float's bits as an int in the same order, and back: negative floats sort the other way. */
  public static int reverseNegatives(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }
}
