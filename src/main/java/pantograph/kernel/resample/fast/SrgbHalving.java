package pantograph.kernel.resample.fast;

import pantograph.kernel.PixelType;
import pantograph.kernel.Row;
import pantograph.kernel.light.Transfer;

/**
 * Halves two rows of sRGB in linear light, for frames that are rendered at twice their size.
 * Look-ups bound its speed, so one serves a value and the value below it. It adds in the order of
 * the general path, and so gives the same pixels.
 */
final class SrgbHalving {
  /**
   * A quarter of the light of two values, one in each byte of the index. As constants, the tables
   * need no range checks.
   */
  private static final float[] PAIRS = new float[1 << 16];

  private static final byte[] VALUES = Transfer.srgb().valueTable();

  static {
    float[] light = Transfer.srgb().lightTable();
    for (int pair = 0; pair < PAIRS.length; pair++) {
      PAIRS[pair] = (light[pair & 0xff] + light[pair >> 8]) / 4;
    }
  }

  /** For each column, the pairs of red and of blue, and the pair of green. */
  private final int[] redBlue;

  private final int[] green;

  SrgbHalving(int resultLength) {
    redBlue = new int[2 * resultLength];
    green = new int[2 * resultLength];
  }

  void halve(Row top, Row bottom, int[] out, int offset) {
    System.arraycopy(top.pixels().ints(), top.offset(), redBlue, 0, redBlue.length);
    System.arraycopy(bottom.pixels().ints(), bottom.offset(), green, 0, green.length);
    pairUp(redBlue, green);
    average(redBlue, green, out, offset);
  }

  private static void pairUp(int[] topThenRedBlue, int[] bottomThenGreen) {
    for (int i = 0; i < topThenRedBlue.length; i++) {
      int top = topThenRedBlue[i];
      int bottom = bottomThenGreen[i];
      topThenRedBlue[i] = (top & 0x00ff00ff) | (bottom << 8 & 0xff00ff00);
      bottomThenGreen[i] = (top >>> 8 & 0xff) | (bottom & 0xff00);
    }
  }

  private static void average(int[] redBlue, int[] green, int[] out, int offset) {
    for (int i = 0; i < green.length / 2; i++) {
      int left = redBlue[2 * i];
      int right = redBlue[2 * i + 1];
      out[offset + i] =
          PixelType.OPAQUE
              | mean(left >>> 16, right >>> 16) << 16
              | mean(green[2 * i] & 0xffff, green[2 * i + 1] & 0xffff) << 8
              | mean(left & 0xffff, right & 0xffff);
    }
  }

  private static int mean(int leftPair, int rightPair) {
    // This sum is zero or has a place in the table, so it needs no lower bound.
    return VALUES[Transfer.place(PAIRS[leftPair] + PAIRS[rightPair])] & 0xff;
  }
}
