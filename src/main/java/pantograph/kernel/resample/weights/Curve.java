package pantograph.kernel.resample.weights;

/** An even function that weighs a pixel by its distance, and is zero from its radius on. */
public enum Curve {
  TRIANGLE(1),
  /** Keys' cubic with a = -1/2. */
  CUBIC(2),
  MITCHELL(2),
  LANCZOS3(3);

  private final int radius;

  Curve(int radius) {
    this.radius = radius;
  }

  int radius() {
    return radius;
  }

  /** The weight at a distance from 0 to the radius. */
  double at(double distance) {
    switch (this) {
      case TRIANGLE:
        return 1 - distance;
      case CUBIC:
        return spline(0, 0.5, distance);
      case MITCHELL:
        return spline(1.0 / 3, 1.0 / 3, distance);
      default:
        return sinc(distance) * sinc(distance / radius);
    }
  }

  /** The Mitchell-Netravali family of cubics. */
  private static double spline(double b, double c, double x) {
    if (x < 1) {
      return (((12 - 9 * b - 6 * c) * x + 12 * b + 6 * c - 18) * x * x + 6 - 2 * b) / 6;
    }
    return ((((-b - 6 * c) * x + 6 * b + 30 * c) * x - 12 * b - 48 * c) * x + 8 * b + 24 * c) / 6;
  }

  /** Exactly zero at whole numbers, and the same on every processor. */
  private static double sinc(double x) {
    if (x == Math.rint(x)) {
      return x == 0 ? 1 : 0;
    }
    return StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }
}
