package pantograph.kernel.rotate;

/** A piecewise cubic that weighs the four by four values around a position. */
enum CubicBasis {
  /** Keys' cubic with a = -1/2, which passes through the values. */
  KEYS {
    @Override
    double outer(double t) {
      return 0.5 * t * t * (t - 1);
    }

    @Override
    double inner(double t) {
      return t * (0.5 + t * (2 - 1.5 * t));
    }
  },
  /** The B-spline, which passes through the pixels if the values are its coefficients. */
  BSPLINE {
    @Override
    double outer(double t) {
      return t * t * t * (1.0 / 6);
    }

    @Override
    double inner(double t) {
      return 1.0 / 6 + 0.5 * t * (1 + t * (1 - t));
    }
  };

  /** The weight at a distance of 2 - t. */
  abstract double outer(double t);

  /** The weight at a distance of 1 - t. */
  abstract double inner(double t);

  /** The weight of tap 0 to 3, for a position between taps 1 and 2. */
  final double weight(int tap, double fraction) {
    double t = tap < 2 ? 1 - fraction : fraction;
    return tap == 0 || tap == 3 ? outer(t) : inner(t);
  }

  /** Writes the weighted sum at each step of a walk, through values that lie as a window's do. */
  final void sum(double[] values, int width, SkewedLine walk, double[] sums) {
    long x = walk.x - SkewedLine.HALF - SkewedLine.ONE;
    long y = walk.y - SkewedLine.HALF - SkewedLine.ONE;
    for (int i = 0; i < walk.length; i++, x += walk.stepX, y += walk.stepY) {
      int at = SkewedLine.whole(y) * width + SkewedLine.whole(x);
      double right = SkewedLine.fraction(x);
      double down = SkewedLine.fraction(y);
      double a = outer(1 - right);
      double b = inner(1 - right);
      double c = inner(right);
      double d = outer(right);
      sums[i] =
          outer(1 - down) * row(values, at, a, b, c, d)
              + inner(1 - down) * row(values, at + width, a, b, c, d)
              + inner(down) * row(values, at + 2 * width, a, b, c, d)
              + outer(down) * row(values, at + 3 * width, a, b, c, d);
    }
  }

  private static double row(double[] values, int at, double a, double b, double c, double d) {
    return (values[at] * a + values[at + 1] * b) + (values[at + 2] * c + values[at + 3] * d);
  }
}
