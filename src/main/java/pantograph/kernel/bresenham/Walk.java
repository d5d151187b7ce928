package pantograph.kernel.bresenham;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Bresenham's walk along one axis of one mip-map level.
 *
 * <p>Each result pixel advances {@code step / period} pixels of the level. A halved level counts as
 * exactly half as long, even where an odd size gave it a last, partial pixel, so nothing drifts.
 */
public final class Walk {
  private final int source;
  private final int result;
  private final int level;
  private final long step;
  private final long period;
  private final long snapBelow;

  /** A pixel is copied, not averaged, where it starts within {@code snap} of a source pixel. */
  public Walk(int source, int result, double snap, boolean mipmap) {
    this.source = source;
    this.result = result;
    this.level = mipmap ? levelFor(source, result) : 0;
    int halvings = Math.max(0, -level);
    this.step = (long) source << Math.max(0, level);
    this.period = (long) result << halvings;
    // In decimal, because 0.29 * 100 is below 29 in binary.
    long snapped = BigDecimal.valueOf(snap).multiply(BigDecimal.valueOf(result)).longValue();
    this.snapBelow = source == result ? period : snapped << halvings;
  }

  private static int levelFor(long source, long result) {
    if (3 * result >= 2 * source && result <= 2 * source) {
      return 0;
    }
    int level = 0;
    while (4 * (result << -level) < 3 * source) {
      level--;
    }
    while (level >= 0
        && 2 * result >= 3 * (source << level)
        && source << (level + 1) < Integer.MAX_VALUE) {
      level++;
    }
    return level;
  }

  /** The number of doublings, or minus the number of halvings, that come before the walk. */
  public int level() {
    return level;
  }

  /**
   * How far features lie to the right of (or below) their true place, on average, in result pixels.
   */
  public double shift() {
    long tick = BigInteger.valueOf(step).gcd(BigInteger.valueOf(period)).longValue();
    long phases = period / tick;
    long copied = (snapBelow + tick - 1) / tick;
    double meanError = (phases - 1) / (2.0 * phases);
    double readAt = 0.5 - meanError + 0.5 * (phases - copied) / phases;
    return 0.5 - readAt * period / step;
  }

  int result() {
    return result;
  }

  boolean enlarges() {
    return result > source;
  }

  /** Whether no pixel is a mean. */
  boolean isCoarse() {
    return snapBelow == period || (snapBelow > 0 && step % period == 0);
  }

  /** The pixel of the level in which result pixel i starts. */
  int pixel(int i) {
    return (int) (i * step / period);
  }

  Tap tap(int i) {
    return tapAt(i * step % period);
  }

  /** The pixels and taps of a run of result pixels, by the error accumulator. */
  void walk(int from, int[] pixels, Tap[] taps) {
    int whole = (int) (step / period);
    long part = step % period;
    int pixel = pixel(from);
    long error = from * step % period;
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = pixel;
      taps[i] = tapAt(error);
      pixel += whole;
      error += part;
      if (error >= period) {
        error -= period;
        pixel++;
      }
    }
  }

  private Tap tapAt(long error) {
    if (error < snapBelow) {
      return Tap.COPY;
    }
    return error + error + step < period + period ? Tap.MEAN_IN_FIRST : Tap.MEAN_IN_SECOND;
  }

  /** What a result pixel is made of. A mean also says in which of its two pixels its center is. */
  enum Tap {
    COPY,
    MEAN_IN_FIRST,
    MEAN_IN_SECOND
  }
}
