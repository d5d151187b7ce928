package pantograph.step.reference;

import static org.junit.Assert.fail;

import ij.process.ImageProcessor;

/**
 * The step {@code rotate} from its definition, for factors from 0.7 up: each result pixel is one
 * sum in doubles around the point that its center comes from.
 */
public record ExactRotation(ImageProcessor source, double angle, double scale, String method) {
  /** A center this near to a pixel's edge may count for either side. */
  private static final double DOUBT = 1e-6;

  /** Where a point of a result of this size lies in the source. */
  public double[] toSource(double x, double y, int width, int height) {
    double cos = Math.cos(Math.toRadians(angle));
    double sin = Math.sin(Math.toRadians(angle));
    double right = (x - width / 2.0) / scale;
    double down = (y - height / 2.0) / scale;
    return new double[] {
      source.getWidth() / 2.0 + right * cos + down * sin,
      source.getHeight() / 2.0 - right * sin + down * cos
    };
  }

  /** Checks every {@code stride}th pixel of a result that has the default fill. */
  public void check(ImageProcessor result, int stride) {
    int channels = source.getBitDepth() == 24 ? 3 : 1;
    for (int i = 0; i < result.getPixelCount(); i += stride) {
      int x = i % result.getWidth();
      int y = i / result.getWidth();
      double[] at = toSource(x + 0.5, y + 0.5, result.getWidth(), result.getHeight());
      if (Math.abs(at[0] - Math.rint(at[0])) < DOUBT
          || Math.abs(at[1] - Math.rint(at[1])) < DOUBT) {
        continue;
      }
      for (int c = 0; c < channels; c++) {
        double expected = valueAt(at[0], at[1], c, result.getBitDepth());
        double actual = value(result, x, y, c);
        if (!agrees(expected, actual, result.getBitDepth())) {
          fail("%s: (%d, %d) is %s, not %s".formatted(this, x, y, actual, expected));
        }
      }
    }
  }

  /** The tests' 32-bit noise reaches 1000. */
  private boolean agrees(double expected, double actual, int bits) {
    if (bits < 32) {
      return Math.abs(actual - Math.max(0, Math.min(bits == 16 ? 0xffff : 0xff, expected))) <= 0.6;
    }
    double largest = source.getBitDepth() == 32 ? 1000 : 1 << source.getBitDepth();
    return Double.isNaN(expected)
        ? Double.isNaN(actual)
        : Math.abs(actual - expected) <= 1e-5 * largest;
  }

  private double valueAt(double x, double y, int channel, int bits) {
    if (x < 0 || y < 0 || x >= source.getWidth() || y >= source.getHeight()) {
      return bits == 32 ? Double.NaN : 0;
    }
    double under = value(source, (int) x, (int) y, channel);
    if (method.equals("sample") || Double.isNaN(under)) {
      return under;
    }
    double[] across = weights(source.getWidth(), x);
    double[] down = weights(source.getHeight(), y);
    double sum = 0;
    double valid = 0;
    for (int row = 0; row < down.length; row++) {
      for (int column = 0; down[row] != 0 && column < across.length; column++) {
        double value = across[column] == 0 ? 0 : value(source, column, row, channel);
        sum += Double.isNaN(value) ? 0 : down[row] * across[column] * value;
        valid += Double.isNaN(value) ? 0 : down[row] * across[column];
      }
    }
    return valid < 0.25 ? under : sum / valid;
  }

  /** Leaving out the linear tap beyond an edge, and normalizing, is the same as repeating it. */
  private double[] weights(int size, double position) {
    if (method.equals("bspline3")) {
      return ExactSpline.BSPLINE3.weights(size, position, 1);
    }
    double[] weights = new double[size];
    for (int k = Math.max(0, (int) position - 2); k < Math.min(size, position + 3); k++) {
      double t = Math.abs(position - (k + 0.5));
      if (method.equals("linear") || t >= 2) {
        weights[k] = Math.max(0, 1 - t);
      } else {
        weights[k] = t < 1 ? (1 - t) * (1 + t - 1.5 * t * t) : (1 - t) * (t - 2) * (t - 2) / 2;
      }
    }
    return weights;
  }

  private static double value(ImageProcessor image, int x, int y, int channel) {
    return image.getBitDepth() == 24
        ? (image.get(x, y) >> (16 - 8 * channel)) & 0xff
        : image.getf(x, y);
  }
}
