package pantograph.kernel.resample;

import pantograph.kernel.PixelType;
import pantograph.kernel.Row;

/**
 * Halves two rows of sRGB in linear light, for frames that are rendered at twice their size. It
 * adds in the order of {@link Floats}, and so gives the same pixels.
 */
final class SrgbHalving {
  /** As constants, the tables need no range checks, which would be a third of the work. */
  private static final float[] LIGHT = Transfer.srgb().lightTable();

  private static final byte[] VALUES = Transfer.srgb().valueTable();

  private SrgbHalving() {}

  static void halve(Row top, Row bottom, int[] out, int offset, int count) {
    int[] upper = top.pixels().ints();
    int[] lower = bottom.pixels().ints();
    int upperAt = top.offset();
    int lowerAt = bottom.offset();
    for (int i = 0; i < count; i++) {
      int a = upper[upperAt + 2 * i];
      int b = lower[lowerAt + 2 * i];
      int c = upper[upperAt + 2 * i + 1];
      int d = lower[lowerAt + 2 * i + 1];
      out[offset + i] =
          PixelType.OPAQUE
              | mean(a >> 16, b >> 16, c >> 16, d >> 16) << 16
              | mean(a >> 8, b >> 8, c >> 8, d >> 8) << 8
              | mean(a, b, c, d);
    }
  }

  private static int mean(int a, int b, int c, int d) {
    float sum = (LIGHT[a & 0xff] + LIGHT[b & 0xff]) + (LIGHT[c & 0xff] + LIGHT[d & 0xff]);
    // A quarter of this sum is zero or has a place in the table, so it needs no lower bound.
    return VALUES[Transfer.place(sum * 0.25f)] & 0xff;
  }
}
