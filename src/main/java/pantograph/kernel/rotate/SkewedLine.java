package pantograph.kernel.rotate;

import pantograph.kernel.Affine;

/**
 * The centers of a run of result pixels, as equal steps along a line through a window of the
 * source. Positions are fixed-point numbers with 32 bits of fraction, from the window's corner.
 *
 * <p>A row is anchored afresh at fixed columns of the result. So the error of the step cannot add
 * up, and a position is the same whichever tile it is reached from.
 */
final class SkewedLine {
  static final int ANCHOR_SPACING = 256;

  /** No position is further than this from the true one, in pixels. */
  static final double MAX_ERROR = 1e-3;

  static final long ONE = 1L << 32;
  static final long HALF = ONE / 2;

  /** Interpolation uses this many bits of a fraction, which is enough for 16-bit pixels. */
  static final int FRACTION_BITS = 22;

  /**
   * Larger than the rounding errors between two anchors, and smaller than the last bit that is
   * used. With it, a position that should be exactly on a pixel's edge or center counts as such.
   */
  private static final long BIAS = ONE >> 24;

  /** Clipping passes over this many steps at a time. */
  private static final int LEAP = 16;

  final long stepX;
  final long stepY;

  /** The step from a row of the result to the next. */
  final long rowStepX;

  final long rowStepY;

  long x;
  long y;
  int length;

  /** The pixel of the result at which the run begins. */
  long column;

  long row;

  private final Affine toSource;

  SkewedLine(Affine toSource) {
    this.toSource = toSource;
    this.stepX = fixed(toSource.dx(1, 0));
    this.stepY = fixed(toSource.dy(1, 0));
    this.rowStepX = fixed(toSource.dx(0, 1));
    this.rowStepY = fixed(toSource.dy(0, 1));
  }

  /** Whole pixels wrap around beyond 32 bits, which subtracting the window's corner undoes. */
  private static long fixed(double value) {
    double whole = Math.floor(value);
    return ((long) whole << 32) + (long) ((value - whole) * ONE + 0.5);
  }

  /** The pixel that a position lies in. */
  static int whole(long position) {
    return (int) (position >> 32);
  }

  /** The upper {@link #FRACTION_BITS} of a position's fraction, from 0 to below 1. */
  static double fraction(long position) {
    return ((int) position >>> (32 - FRACTION_BITS)) * (1.0 / (1 << FRACTION_BITS));
  }

  /** Begins at a pixel of the result. The run must not pass an anchor. */
  void start(long firstColumn, long onRow, int count, Bounds window) {
    column = firstColumn;
    row = onRow;
    length = count;
    long steps = column % ANCHOR_SPACING;
    x = anchorX(column - steps, row, window) + steps * stepX;
    y = anchorY(column - steps, row, window) + steps * stepY;
  }

  /** The position of the center of a pixel of the result. */
  long anchorX(long atColumn, long atRow, Bounds window) {
    return fixed(toSource.x(atColumn + 0.5, atRow + 0.5)) + BIAS - (window.left << 32);
  }

  long anchorY(long atColumn, long atRow, Bounds window) {
    return fixed(toSource.y(atColumn + 0.5, atRow + 0.5)) + BIAS - (window.top << 32);
  }

  /** Keeps the part that lies in some pixels of the source, and returns how many steps it skips. */
  int clipTo(Bounds pixels, Bounds window) {
    long left = (pixels.left - window.left) << 32;
    long top = (pixels.top - window.top) << 32;
    long width = (long) pixels.width << 32;
    long height = (long) pixels.height << 32;
    while (length > LEAP && missesFrom(length - LEAP, left, width, top, height)) {
      length -= LEAP;
    }
    int skipped = 0;
    for (; length > LEAP && missesFrom(0, left, width, top, height); skipped += LEAP) {
      x += LEAP * stepX;
      y += LEAP * stepY;
      length -= LEAP;
    }
    // A line enters and leaves a rectangle once, so the steps between its two ends are inside.
    while (length > 0
        && !(isWithin(x + (length - 1) * stepX - left, width)
            && isWithin(y + (length - 1) * stepY - top, height))) {
      length--;
    }
    while (length > 0 && !(isWithin(x - left, width) && isWithin(y - top, height))) {
      x += stepX;
      y += stepY;
      length--;
      skipped++;
    }
    column += skipped;
    return skipped;
  }

  /** Whether so many steps, from this one on, all lie beyond the same edge. */
  private boolean missesFrom(int step, long left, long width, long top, long height) {
    return misses(x + step * stepX - left, stepX, width)
        || misses(y + step * stepY - top, stepY, height);
  }

  private static boolean misses(long first, long step, long end) {
    long last = first + (LEAP - 1) * step;
    return Math.max(first, last) < 0 || Math.min(first, last) >= end;
  }

  private static boolean isWithin(long position, long end) {
    return position >= 0 && position < end;
  }
}
