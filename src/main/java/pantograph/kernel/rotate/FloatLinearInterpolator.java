package pantograph.kernel.rotate;

import pantograph.kernel.Pixels;

/** Interpolates 32-bit pixels, and takes a slower way only where that gives NaN. */
final class FloatLinearInterpolator implements Interpolator {
  private final ValidTaps validTaps;

  FloatLinearInterpolator(boolean spreadsNan) {
    validTaps = new ValidTaps(2, (tap, t) -> tap == 0 ? 1 - t : t, spreadsNan);
  }

  @Override
  public int margin() {
    return 1;
  }

  @Override
  public void interpolate(Window window, SkewedLine walk, Pixels into, int offset) {
    float[] in = window.pixels().floats();
    float[] out = into.floats();
    int width = window.width();
    long x = walk.x - SkewedLine.HALF;
    long y = walk.y - SkewedLine.HALF;
    long stepX = walk.stepX;
    long stepY = walk.stepY;
    for (int i = offset, end = offset + walk.length; i < end; i++, x += stepX, y += stepY) {
      int at = SkewedLine.whole(y) * width + SkewedLine.whole(x);
      double right = SkewedLine.fraction(x);
      double down = SkewedLine.fraction(y);
      double upper = in[at] * (1 - right) + in[at + 1] * right;
      double lower = in[at + width] * (1 - right) + in[at + width + 1] * right;
      double value = upper * (1 - down) + lower * down;
      if (Double.isNaN(value)) {
        value = validTaps.mean(window, 0, x + SkewedLine.HALF, y + SkewedLine.HALF);
      }
      out[i] = (float) value;
    }
  }
}
