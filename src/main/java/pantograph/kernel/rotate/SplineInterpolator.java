package pantograph.kernel.rotate;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/**
 * The cubic B-spline through the pixels. Within reach of a pixel that is not finite, the value is
 * the spline through the finite pixels, with 0 for the others, divided by the weight that the
 * finite ones have. So an infinity, like a NaN, stays in the results whose center lies in it.
 */
final class SplineInterpolator implements Interpolator {
  private final boolean spreadsNan;
  private final SplinePrefilter prefilter = new SplinePrefilter();
  private final double[][] coefficients = new double[3][];
  private final double[] sums = new double[SkewedLine.ANCHOR_SPACING];
  private final double[] finiteSums = new double[SkewedLine.ANCHOR_SPACING];
  private final double[] finiteWeights = new double[SkewedLine.ANCHOR_SPACING];

  private double[] ofFiniteValues;
  private double[] ofFiniteWeights;
  private boolean hasFiniteCoefficients;

  SplineInterpolator(boolean spreadsNan) {
    this.spreadsNan = spreadsNan;
  }

  @Override
  public int margin() {
    return SplinePrefilter.REACH + 2;
  }

  @Override
  public void prepare(Window window) {
    for (int c = 0; c < window.type().channels(); c++) {
      coefficients[c] = ChannelValues.load(window, c, coefficients[c]);
      prefilter.apply(coefficients[c], window.width(), window.size());
    }
    hasFiniteCoefficients = false;
  }

  @Override
  public void interpolate(Window window, SkewedLine walk, Pixels into, int offset) {
    for (int c = 0; c < window.type().channels(); c++) {
      CubicBasis.BSPLINE.sum(coefficients[c], window.width(), walk, sums);
      if (window.type() == PixelType.FLOAT && !spreadsNan && !allSumsAreFinite(walk.length)) {
        repair(window, walk);
      }
      ChannelValues.store(sums, walk.length, c, into, offset);
    }
  }

  private boolean allSumsAreFinite(int length) {
    for (int i = 0; i < length; i++) {
      if (!Double.isFinite(sums[i])) {
        return false;
      }
    }
    return true;
  }

  private void repair(Window window, SkewedLine walk) {
    if (!hasFiniteCoefficients) {
      prefilterFinitePixels(window);
    }
    CubicBasis.BSPLINE.sum(ofFiniteValues, window.width(), walk, finiteSums);
    CubicBasis.BSPLINE.sum(ofFiniteWeights, window.width(), walk, finiteWeights);
    long x = walk.x;
    long y = walk.y;
    for (int i = 0; i < walk.length; i++, x += walk.stepX, y += walk.stepY) {
      if (!Double.isFinite(sums[i])) {
        double under = window.value(window.indexUnder(x, y), 0);
        boolean divides = Double.isFinite(under) && finiteWeights[i] >= ValidTaps.MIN_VALID_WEIGHT;
        sums[i] = divides ? finiteSums[i] / finiteWeights[i] : under;
      }
    }
  }

  private void prefilterFinitePixels(Window window) {
    ofFiniteValues = ChannelValues.load(window, 0, ofFiniteValues);
    ofFiniteWeights = ChannelValues.load(window, 0, ofFiniteWeights);
    for (int i = 0; i < window.size(); i++) {
      boolean finite = Double.isFinite(ofFiniteValues[i]);
      ofFiniteValues[i] = finite ? ofFiniteValues[i] : 0;
      ofFiniteWeights[i] = finite ? 1 : 0;
    }
    prefilter.apply(ofFiniteValues, window.width(), window.size());
    prefilter.apply(ofFiniteWeights, window.width(), window.size());
    hasFiniteCoefficients = true;
  }
}
