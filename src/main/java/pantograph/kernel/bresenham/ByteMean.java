package pantograph.kernel.bresenham;

import pantograph.kernel.Pixels;
import pantograph.kernel.Words;

/**
 * The mean of 8-bit rows, eight pixels to a word, for one thread. A loop over bytes would do, but
 * HotSpot stops vectorizing it once it is inlined.
 */
final class ByteMean implements RowMean {
  private long[] a = new long[0];
  private long[] b = new long[0];

  @Override
  public void of(Pixels near, Pixels far, Pixels out, int count) {
    if (a.length != Words.longsFor(count)) {
      a = new long[Words.longsFor(count)];
      b = new long[a.length];
    }
    Words.load(near, 0, count, a);
    Words.load(far, 0, count, b);
    average(a, b);
    Words.store(a, out, 0, count);
  }

  private static void average(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] = (a[i] & b[i]) + (((a[i] ^ b[i]) >>> 1) & 0x7f7f7f7f7f7f7f7fL);
    }
  }
}
