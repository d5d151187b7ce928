package pantograph.kernel.bresenham;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/**
 * The mean of two rows, rounded down. The loops use one index and stay within their element type,
 * so HotSpot vectorizes them.
 */
@FunctionalInterface
interface RowMean {
  /** {@code out} may be {@code near}, the row that the result pixels' centers lie in. */
  void of(Pixels near, Pixels far, Pixels out, int count);

  /** A new one, for one thread. */
  static RowMean ofValues(PixelType type, boolean ignoreNaN, boolean enlarging) {
    switch (type) {
      case GRAY8:
        return new ByteMean();
      case GRAY16:
        return (a, b, out, count) -> ofShorts(a.shorts(), b.shorts(), out.shorts(), count);
      case RGB:
        return (a, b, out, count) -> ofColors(a.ints(), b.ints(), out.ints(), count);
      default:
        return (a, b, out, count) ->
            ofFloats(a.floats(), b.floats(), out.floats(), count, ignoreNaN, enlarging);
    }
  }

  /** All channels at once: the bits in common, plus half of those that differ. */
  static int ofColors(int a, int b) {
    return (a & b) + (((a ^ b) >>> 1) & 0x7f7f7f7f);
  }

  static void ofColors(int[] a, int[] b, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = ofColors(a[i], b[i]);
    }
  }

  /** Each value is shifted as it is loaded: HotSpot 17 leaves a shift of {@code a ^ b} scalar. */
  static void ofShorts(short[] a, short[] b, short[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = (short) ((a[i] & b[i]) + (((a[i] >> 1) ^ (b[i] >> 1)) & 0x7fff));
    }
  }

  /** Where NaN is ignored, an enlargement keeps the outline of a hole and a reduction fills it. */
  static void ofFloats(
      float[] near, float[] far, float[] out, int count, boolean ignoreNaN, boolean enlarging) {
    for (int i = 0; i < count; i++) {
      float a = near[i];
      float b = far[i];
      float mean = (a + b) * 0.5f;
      if (Math.abs(mean) <= Float.MAX_VALUE) {
        out[i] = mean;
      } else if (ignoreNaN && Float.isNaN(b)) {
        out[i] = a;
      } else if (ignoreNaN && !enlarging && Float.isNaN(a)) {
        out[i] = b;
      } else {
        out[i] = a * 0.5f + b * 0.5f;
      }
    }
  }
}
