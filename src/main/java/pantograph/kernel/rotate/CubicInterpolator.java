package pantograph.kernel.rotate;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/** Keys' cubic. Values near an edge or a NaN are computed again, from the valid taps. */
final class CubicInterpolator implements Interpolator {
  private final ValidTaps validTaps;
  private final double[][] channels = new double[3][];
  private final double[] sums = new double[SkewedLine.ANCHOR_SPACING];
  private boolean mayNeedRepair;

  CubicInterpolator(boolean spreadsNan) {
    validTaps = new ValidTaps(4, CubicBasis.KEYS::weight, spreadsNan);
  }

  @Override
  public int margin() {
    return 2;
  }

  @Override
  public void prepare(Window window) {
    for (int c = 0; c < window.type().channels(); c++) {
      channels[c] = ChannelValues.load(window, c, channels[c]);
    }
    mayNeedRepair =
        window.type() == PixelType.FLOAT
            || !window.isInSource(0, 0)
            || !window.isInSource(window.width() - 1, window.box().height - 1);
  }

  @Override
  public void interpolate(Window window, SkewedLine walk, Pixels into, int offset) {
    for (int c = 0; c < window.type().channels(); c++) {
      CubicBasis.KEYS.sum(channels[c], window.width(), walk, sums);
      if (mayNeedRepair) {
        repair(window, c, walk);
      }
      ChannelValues.store(sums, walk.length, c, into, offset);
    }
  }

  private void repair(Window window, int channel, SkewedLine walk) {
    long x = walk.x;
    long y = walk.y;
    for (int i = 0; i < walk.length; i++, x += walk.stepX, y += walk.stepY) {
      int left = SkewedLine.whole(x - SkewedLine.HALF) - 1;
      int top = SkewedLine.whole(y - SkewedLine.HALF) - 1;
      if (Double.isNaN(sums[i])
          || !window.isInSource(left, top)
          || !window.isInSource(left + 3, top + 3)) {
        sums[i] = validTaps.mean(window, channel, x, y);
      }
    }
  }
}
