package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/** The weights of each method along one axis. An axis that keeps its size keeps its pixels. */
public final class Filters {
  /** Below this factor, in percent, interpolation would skip source pixels. */
  private static final int INTERPOLATES_FROM = 70;

  /** Below this factor, in percent, fractions of a pixel make no visible difference. */
  private static final int AREA_FROM = 2;

  /**
   * The weight that a cut spline may neglect. On three axes together, that changes a result by less
   * than a tenth of a gray level of 8 bits, or of 16.
   */
  private static final double NEGLECTED_8_BIT = 7e-5;

  private static final double NEGLECTED_16_BIT = NEGLECTED_8_BIT / 257;

  private Filters() {}

  public static Weights identity(int size) {
    return area(Axis.unchanged(size));
  }

  public static Weights area(Axis axis) {
    return new AreaWeights(axis, false);
  }

  /** Shares each source pixel out by overlap, so that the total stays. */
  public static Weights sum(Axis axis) {
    return new AreaWeights(axis, true);
  }

  public static Weights linear(Axis axis) {
    return axis.copies() || !interpolates(axis) ? area(axis) : new LinearWeights(axis);
  }

  /** The axis whose overlaps are the weights of {@link #linear}. */
  public static Axis asLinear(Axis axis) {
    return axis.copies() || !interpolates(axis) ? axis : axis.interpolating();
  }

  public static Weights smooth(Axis axis) {
    return interpolates(axis) ? linear(axis) : new SmoothWeights(axis);
  }

  public static Weights auto(Axis axis) {
    return smooths(axis) ? smooth(axis) : linear(axis);
  }

  /** The name of the method that {@link #auto} takes. */
  public static String autoName(Axis axis) {
    if (interpolates(axis)) {
      return "linear";
    }
    return smooths(axis) ? "smooth" : "area";
  }

  public static Weights curve(Axis axis, Curve curve) {
    return axis.copies() ? area(axis) : new CurveWeights(axis, curve, false);
  }

  /** The kernel is shorter, and so faster, where the result needs only {@code eightBits}. */
  public static Weights spline(Axis axis, Spline spline, boolean eightBits) {
    int radius = spline.radius(eightBits ? NEGLECTED_8_BIT : NEGLECTED_16_BIT);
    return axis.copies() ? area(axis) : new SplineWeights(axis, spline, radius, false);
  }

  private static boolean interpolates(Axis axis) {
    return axis.compareFactorTo(INTERPOLATES_FROM) >= 0;
  }

  private static boolean smooths(Axis axis) {
    return axis.compareFactorTo(AREA_FROM) < 0;
  }
}
