package pantograph.step.reference;

/** The definition of each method along one axis, as the weight of every source pixel. */
public enum Rule {
  SAMPLE("sample"),
  LINEAR("linear"),
  AREA("area"),
  SUM("area values=sum"),
  SMOOTH("smooth"),
  AUTO("auto sharpen=0"),
  CUBIC("kernel kernel=cubic"),
  MITCHELL("kernel kernel=mitchell"),
  LANCZOS3("kernel kernel=lanczos3"),
  TRIANGLE("kernel kernel=triangle");

  private final String step;

  Rule(String step) {
    this.step = step;
  }

  public String step() {
    return step;
  }

  public boolean takesBlocks() {
    return this == SAMPLE || this == AREA || this == SUM;
  }

  public boolean overshoots() {
    return this == CUBIC || this == MITCHELL || this == LANCZOS3;
  }

  /** The rule that this one hands an axis to. */
  Rule on(Cut cut) {
    if (cut.isUnchanged()) {
      return AREA;
    }
    return switch (this) {
      case LINEAR -> cut.isBelow(70) ? AREA : LINEAR;
      case SMOOTH -> cut.isBelow(70) ? SMOOTH : LINEAR;
      case AUTO -> cut.isBelow(2) ? SMOOTH : LINEAR.on(cut);
      default -> this;
    };
  }

  boolean interpolates(Cut cut) {
    return switch (on(cut)) {
      case SAMPLE, LINEAR -> true;
      case AREA, SUM, SMOOTH -> false;
      default -> cut.result() > cut.source();
    };
  }

  /** Not normalised, and a whole number for all but the kernels, so that ties are exact. */
  double weight(Cut cut, int i, int k) {
    return switch (on(cut)) {
      case SAMPLE -> k == cut.underCenter(i) ? 1 : 0;
      case AREA, SUM -> cut.overlap(i, k);
      // Normalising the one tap that is left at an edge is the same as repeating it.
      case LINEAR -> Math.max(0, cut.unit() - cut.distance(i, k));
      case SMOOTH -> isInRun(cut, i, k) ? 1 : 0;
      default -> curve(cut.distance(i, k), 2L * Math.max(cut.source(), cut.result()));
    };
  }

  private static boolean isInRun(Cut cut, int i, int k) {
    long n = Math.min(cut.source(), Math.max(2, Math.round((double) cut.source() / cut.result())));
    long wanted = Math.floorDiv(cut.center(i) - (n - 1) * cut.unit() / 2, cut.unit());
    long first = Math.max(0, Math.min(cut.source() - n, wanted));
    return k >= first && k < first + n;
  }

  /** At {@code distance / width}, in factors, so that each zero of the curve is exactly 0. */
  double curve(long distance, long width) {
    double t = (double) distance / width;
    if (this == LANCZOS3) {
      return t == 0 ? 1 : t >= 3 || distance % width == 0 ? 0 : sinc(t) * sinc(t / 3);
    }
    if (this == TRIANGLE || t >= 2) {
      return Math.max(0, 1 - t);
    }
    if (this == CUBIC) {
      return t < 1 ? (1 - t) * (1 + t - 1.5 * t * t) : (1 - t) * (t - 2) * (t - 2) / 2;
    }
    return t < 1
        ? (21 * t * t * t - 36 * t * t + 16) / 18
        : (t - 2) * (t - 2) * (8 * width - 7 * distance) / width / 18;
  }

  private static double sinc(double t) {
    return Math.sin(Math.PI * t) / (Math.PI * t);
  }
}
