package pantograph.kernel;

/**
 * How the result's pixels lie over the source's along one axis. Source pixel k covers [k, k + 1).
 *
 * <p>Positions are whole numbers of ticks, {@link #ticksPerPixel()} to a source pixel, so that no
 * boundary is ever rounded.
 */
public final class Axis {
  private final int source;
  private final int result;
  private final int ticksPerPixel;
  private final int ticksPerResult;

  private Axis(int source, int result, int ticksPerPixel, int ticksPerResult) {
    this.source = source;
    this.result = result;
    this.ticksPerPixel = ticksPerPixel;
    this.ticksPerResult = ticksPerResult;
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

  public int source() {
    return source;
  }

  public int result() {
    return result;
  }

  public boolean isUnchanged() {
    return ticksPerPixel == ticksPerResult;
  }

  /** The width of a result pixel, in source pixels. */
  public double pitch() {
    return (double) ticksPerResult / ticksPerPixel;
  }

  /** The pitch where it is a whole number, else 0. */
  public int block() {
    return ticksPerPixel == 1 ? ticksPerResult : 0;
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

  public long startTick(int i) {
    return (long) i * ticksPerResult;
  }

  public long endTick(int i) {
    return Math.min((i + 1L) * ticksPerResult, (long) source * ticksPerPixel);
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

  /** The source pixel under the center of result pixel i. */
  public int center(int i) {
    return (int) ((startTick(i) + endTick(i)) / (2L * ticksPerPixel));
  }

  /** The most source pixels that one result pixel covers, or one more. */
  public int maxCovered() {
    long most = (ticksPerResult + 2L * ticksPerPixel - 2) / ticksPerPixel;
    return (int) Math.min(source, most);
  }

  private static int greatestCommonDivisor(int a, int b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
