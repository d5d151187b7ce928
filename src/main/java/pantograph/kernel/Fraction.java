package pantograph.kernel;

/** The simplest fraction that a measured number stands for. */
final class Fraction {
  final long numerator;
  final long denominator;

  private Fraction(long numerator, long denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * The first convergent of a number from 0 on that lies within {@code tolerance}, or else the last
   * whose denominator is at most {@code limit}.
   */
  static Fraction near(double value, double tolerance, long limit) {
    Fraction before = new Fraction(1, 0);
    Fraction best = new Fraction((long) value, 1);
    double rest = value % 1;
    while (!best.isWithin(tolerance, value)) {
      double term = Math.floor(1 / rest);
      if (term * best.denominator + before.denominator > limit) {
        break;
      }
      rest = 1 / rest - term;
      Fraction next =
          new Fraction(
              ((long) term) * best.numerator + before.numerator,
              ((long) term) * best.denominator + before.denominator);
      before = best;
      best = next;
    }
    return best;
  }

  boolean isWithin(double tolerance, double value) {
    return Math.abs(value() - value) <= tolerance;
  }

  double value() {
    return (double) numerator / denominator;
  }
}
