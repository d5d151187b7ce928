package pantograph.kernel.rotate;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/** Interpolates RGB pixels in whole numbers, with red and blue side by side in one long. */
final class RgbLinearInterpolator implements Interpolator {
  /** With this many bits of fraction for each axis, a channel fills one half of a long. */
  private static final int BITS = 12;

  private static final long HALF_LEVELS = 0x0080_0000_0080_0000L;

  @Override
  public int margin() {
    return 1;
  }

  @Override
  public void interpolate(Window window, SkewedLine walk, Pixels into, int offset) {
    int[] in = window.pixels().ints();
    int[] out = into.ints();
    int width = window.width();
    long x = walk.x - SkewedLine.HALF;
    long y = walk.y - SkewedLine.HALF;
    long stepX = walk.stepX;
    long stepY = walk.stepY;
    for (int i = offset, end = offset + walk.length; i < end; i++, x += stepX, y += stepY) {
      int at = SkewedLine.whole(y) * width + SkewedLine.whole(x);
      long right = fraction(x);
      long down = fraction(y);
      int a = in[at];
      int b = in[at + 1];
      int c = in[at + width];
      int d = in[at + width + 1];
      long upper = between(redAndBlue(a), redAndBlue(b), right);
      long lower = between(redAndBlue(c), redAndBlue(d), right);
      long outer = between(upper, lower, down) + HALF_LEVELS;
      upper = between(a & 0xff00, b & 0xff00, right);
      lower = between(c & 0xff00, d & 0xff00, right);
      long green = between(upper, lower, down) + (1L << 31);
      out[i] =
          PixelType.OPAQUE
              | ((int) (outer >>> 40) & 0xff0000)
              | ((int) (green >>> 24) & 0xff00)
              | ((int) outer >>> 24);
    }
  }

  /** Rounded to the nearest, which may be a whole pixel. */
  private static long fraction(long position) {
    return (((int) position >>> (31 - BITS)) + 1L) >> 1;
  }

  private static long redAndBlue(int color) {
    return ((long) (color & 0xff0000) << 16) | (color & 0xff);
  }

  private static long between(long a, long b, long fraction) {
    return (a << BITS) + (b - a) * fraction;
  }
}
