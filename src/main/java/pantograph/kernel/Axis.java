package pantograph.kernel;

/**
 * How the result's pixels lie over the source's along one axis. Source pixel k covers [k, k + 1).
 *
 * <p>Positions are whole numbers of ticks, {@link #ticksPerPixel()} to a source pixel, so that no
 * boundary is ever rounded.
 */
public final class Axis {
  /** The most ticks in a pixel of a {@link #placed} axis. Twice as many still fit in an int. */
  private static final int MAX_TICKS = 1 << 29;

  /** A result pixel of a placed axis spans at most so many source pixels, and the reverse. */
  public static final int MAX_PITCH = 1 << 24;

  /** A TIFF from ImageJ states its pixel size to about six digits. */
  private static final double PITCH_NOISE = 4e-6;

  /** A shift by this share of a pixel changes no 16-bit value by a tenth. */
  private static final double SHIFT_NOISE = 1e-6;

  /** An overlap below this share of a pixel comes from rounded positions. */
  private static final double SLIVER = 1e-3;

  /** A pitch that is nearly a fraction with one term up to this is meant to be that fraction. */
  private static final int SIMPLE = 4;

  private final int source;
  private final int result;
  private final int ticksPerPixel;
  private final int ticksPerResult;

  /** The tick at which the first result pixel begins. It is negative if that is partly outside. */
  private final long offset;

  /** Whether a result pixel covers one source pixel's width around its center, whatever its own. */
  private final boolean interpolates;

  private Axis(int source, int result, int ticksPerPixel, int ticksPerResult) {
    this(source, result, ticksPerPixel, ticksPerResult, 0, false);
  }

  private Axis(
      int source,
      int result,
      int ticksPerPixel,
      int ticksPerResult,
      long offset,
      boolean interpolates) {
    this.source = source;
    this.result = result;
    this.ticksPerPixel = ticksPerPixel;
    this.ticksPerResult = ticksPerResult;
    this.offset = offset;
    this.interpolates = interpolates;
  }

  /** The result's pixels share the whole source equally. */
  public static Axis resized(int source, int result) {
    int common = greatestCommonDivisor(source, result);
    return new Axis(source, result, result / common, source / common);
  }

  public static Axis unchanged(int size) {
    return resized(size, size);
  }

  /** Each result pixel covers {@code block} source pixels; a kept last one may cover fewer. */
  public static Axis blocks(int source, int block, boolean keepPartial) {
    int result = keepPartial ? (source - 1) / block + 1 : source / block;
    return new Axis(source, result, 1, block);
  }

  /**
   * Result pixel i covers the source from {@code start + i * pitch} on. Each must overlap the
   * source, as those do that {@link #overlapping} names.
   */
  public static Axis placed(int source, int result, double start, double pitch) {
    Fraction ratio = ratio(pitch);
    long ticks = ratio.denominator;
    double whole = Math.floor(start);
    double rest = (start - whole) * ticks;
    Fraction shift =
        Fraction.near(
            rest,
            SHIFT_NOISE * Math.min(ticks, ratio.numerator),
            MAX_TICKS / Math.max(ticks, ratio.numerator));
    int perPixel = (int) (ticks * shift.denominator);
    return new Axis(
        source,
        result,
        perPixel,
        (int) (ratio.numerator * shift.denominator),
        ((long) whole) * perPixel + shift.numerator,
        false);
  }

  private static Fraction ratio(double pitch) {
    // The fractions lie too densely to mean anything once both terms are large.
    Fraction simple = Fraction.near(pitch, pitch * PITCH_NOISE, 1 << 10);
    boolean isMeant =
        simple.isWithin(pitch * PITCH_NOISE, pitch)
            && Math.min(simple.numerator, simple.denominator) <= SIMPLE;
    return isMeant ? simple : Fraction.near(pitch, pitch * 1e-14, (long) (MAX_TICKS / (pitch + 1)));
  }

  /** A measured pitch as {@link #placed} takes it, without the noise of stored pixel sizes. */
  public static double withoutNoise(double pitch) {
    return ratio(pitch).value();
  }

  /**
   * Of an endless row of result pixels, the first that overlaps the source and the one after the
   * last. They are whole numbers.
   */
  public static double[] overlapping(int source, double start, double pitch) {
    double sliver = SLIVER * Math.min(1, pitch);
    return new double[] {
      Math.floor((sliver - start) / pitch), Math.ceil((source - sliver - start) / pitch)
    };
  }

  /**
   * The same centers, each covering the width of one source pixel. The overlaps are then the
   * weights of linear interpolation.
   */
  public Axis interpolating() {
    return new Axis(source, result, 2 * ticksPerPixel, 2 * ticksPerResult, 2 * offset, true);
  }

  /**
   * The same result pixels over a level of {@code side} pixels, each {@code factor} source pixels
   * wide, which begins {@code lead} of those earlier. The factor is at most the pitch.
   */
  public Axis overLevel(int side, double factor, int lead) {
    if (factor != Math.rint(factor)) {
      return placed(side, result, (start() + lead) / factor, pitch() / factor);
    }
    int perPixel = ticksPerPixel * (int) factor;
    long first = offset + (long) lead * ticksPerPixel;
    int common =
        greatestCommonDivisor(
            greatestCommonDivisor(perPixel, ticksPerResult), (int) Math.abs(first % perPixel));
    return new Axis(
        side, result, perPixel / common, ticksPerResult / common, first / common, false);
  }

  public int source() {
    return source;
  }

  public int result() {
    return result;
  }

  public boolean isUnchanged() {
    return copies() && offset == 0 && result == source;
  }

  /** Whether each result pixel is exactly one source pixel. */
  public boolean copies() {
    return ticksPerPixel == ticksPerResult && offset % ticksPerPixel == 0;
  }

  /** Where the first result pixel begins, in source pixels. */
  public double start() {
    return (double) offset / ticksPerPixel;
  }

  /** The width of a result pixel, in source pixels. */
  public double pitch() {
    return (double) ticksPerResult / ticksPerPixel;
  }

  /**
   * The pitch where it is a whole number and blocks begin at 0, else 0. It is 1 only for a whole
   * copy.
   */
  public int block() {
    return ticksPerPixel == 1 && offset == 0 && (ticksPerResult > 1 || result == source)
        ? ticksPerResult
        : 0;
  }

  /** The sign of the scale factor minus {@code percent / 100}, without rounding. */
  public int compareFactorTo(int percent) {
    return Long.compare(100L * ticksPerPixel, (long) percent * ticksPerResult);
  }

  public int ticksPerPixel() {
    return ticksPerPixel;
  }

  public int ticksPerResult() {
    return ticksPerResult;
  }

  /** The most ticks that a result pixel covers. */
  public int ticksCovered() {
    return interpolates ? ticksPerPixel : ticksPerResult;
  }

  /** Where the part of result pixel i begins that lies within the source. */
  public long startTick(int i) {
    if (interpolates) {
      return Math.max(
          0, Math.min((doubledCenter(i) - ticksPerPixel) / 2, (source - 1L) * ticksPerPixel));
    }
    return Math.max(0, offset + (long) i * ticksPerResult);
  }

  public long endTick(int i) {
    return interpolates
        ? startTick(i) + ticksPerPixel
        : Math.min(offset + (i + 1L) * ticksPerResult, (long) source * ticksPerPixel);
  }

  /** In half ticks, the middle of all of result pixel i, or the source's edge if that is nearer. */
  public long doubledCenter(int i) {
    long center = 2 * offset + (2L * i + 1) * ticksPerResult;
    return Math.max(0, Math.min(center, 2L * source * ticksPerPixel));
  }

  /** The first source pixel that result pixel i covers. */
  public int first(int i) {
    return (int) (startTick(i) / ticksPerPixel);
  }

  /** One past the last source pixel that result pixel i covers. */
  public int end(int i) {
    return (int) ((endTick(i) - 1) / ticksPerPixel) + 1;
  }

  /** The ticks of source pixel k that result pixel i covers, for k from first(i) to end(i). */
  public long overlap(int i, int k) {
    long start = (long) k * ticksPerPixel;
    return Math.min(endTick(i), start + ticksPerPixel) - Math.max(startTick(i), start);
  }

  /** The source pixel under the center of what result pixel i covers. */
  public int center(int i) {
    return (int) ((startTick(i) + endTick(i)) / (2L * ticksPerPixel));
  }

  /** The most source pixels that one result pixel covers, or one more. */
  public int maxCovered() {
    long most = (ticksCovered() + 2L * ticksPerPixel - 2) / ticksPerPixel;
    return (int) Math.min(source, most);
  }

  private static int greatestCommonDivisor(int a, int b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
