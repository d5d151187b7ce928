package pantograph.step.reference;

import static org.junit.Assert.assertEquals;

import ij.ImagePlus;
import java.util.List;

/**
 * The interpolating splines from their definitions, by another way than the product's: the basis is
 * a sum of truncated powers, and the filter is the inverse of its Fourier series.
 */
public enum ExactSpline {
  BSPLINE3,
  BSPLINE5,
  OMOMS3;

  /** All three kernels are below 1e-14 from here on. */
  private static final int RADIUS = 40;

  private static final int FREQUENCIES = 256;

  private double[] filter;

  /**
   * The weight of each of {@code size} pixels at a position, with mirrored edges. The kernel is
   * {@code widening} times as wide as it is for interpolation.
   */
  public double[] weights(int size, double position, double widening) {
    double[] weights = new double[size];
    double total = 0;
    double reach = RADIUS * widening;
    for (int k = (int) (position - reach); k < position + reach; k++) {
      double weight = kernel((position - (k + 0.5)) / widening);
      int inPeriod = Math.floorMod(k, 2 * size);
      weights[inPeriod < size ? inPeriod : 2 * size - 1 - inPeriod] += weight;
      total += weight;
    }
    for (int k = 0; k < size; k++) {
      weights[k] /= total;
    }
    return weights;
  }

  /** Checks every {@code stride}th pixel of a result. A 32-bit source reaches 1000. */
  public void check(ImagePlus source, ImagePlus result, int stride) {
    double[][] xs = table(source.getWidth(), result.getWidth());
    double[][] ys = table(source.getHeight(), result.getHeight());
    double[][] zs = table(source.getNSlices(), result.getNSlices());
    List<Volume> inputs = Volume.of(source);
    List<Volume> outputs = Volume.of(result);
    int bits = result.getBitDepth();
    for (int i = 0; i < xs.length * ys.length * zs.length; i += stride) {
      int x = i % xs.length;
      int y = i / xs.length % ys.length;
      int z = i / xs.length / ys.length;
      for (int c = 0; c < inputs.size(); c++) {
        double sum = sum(inputs.get(c), xs[x], ys[y], zs[z]);
        assertEquals(
            this + " of " + source + ", pixel " + i,
            bits == 32 ? sum : Math.max(0, Math.min(bits == 16 ? 0xffff : 0xff, sum)),
            outputs.get(c).at(x, y, z),
            bits == 32 ? 1e-5 * 1000 : 0.6);
      }
    }
  }

  private double[][] table(int source, int result) {
    double pitch = (double) source / result;
    double[][] table = new double[result][];
    for (int i = 0; i < result; i++) {
      table[i] = weights(source, (i + 0.5) * pitch, Math.max(1, pitch));
    }
    return table;
  }

  private static double sum(Volume volume, double[] xs, double[] ys, double[] zs) {
    double sum = 0;
    for (int z = 0; z < zs.length; z++) {
      for (int y = 0; y < ys.length; y++) {
        for (int x = 0; ys[y] != 0 && x < xs.length; x++) {
          sum += zs[z] * ys[y] * xs[x] * volume.at(x, y, z);
        }
      }
    }
    return sum;
  }

  private double kernel(double x) {
    double sum = 0;
    for (int j = (int) Math.floor(x) - 2; j <= Math.floor(x) + 3; j++) {
      sum += filter()[Math.abs(j)] * basis(x - j);
    }
    return sum;
  }

  private double[] filter() {
    if (filter == null) {
      filter = new double[RADIUS + 8];
      for (int m = 0; m < FREQUENCIES; m++) {
        double w = 2 * Math.PI * m / FREQUENCIES;
        double gain = basis(0) + 2 * basis(1) * Math.cos(w) + 2 * basis(2) * Math.cos(2 * w);
        for (int j = 0; j < filter.length; j++) {
          filter[j] += Math.cos(j * w) / gain / FREQUENCIES;
        }
      }
    }
    return filter;
  }

  private double basis(double x) {
    double u = Math.max(0, 1 - Math.abs(x));
    double v = Math.max(0, 2 - Math.abs(x));
    double w = Math.max(0, 3 - Math.abs(x));
    double cubic = (v * v * v - 4 * u * u * u) / 6;
    return switch (this) {
      case BSPLINE3 -> cubic;
      case OMOMS3 -> cubic + (v - 4 * u) / 42;
      case BSPLINE5 -> (fifth(w) - 6 * fifth(v) + 15 * fifth(u)) / 120;
    };
  }

  private static double fifth(double x) {
    return x * x * x * x * x;
  }
}
