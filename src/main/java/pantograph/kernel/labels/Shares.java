package pantograph.kernel.labels;

import pantograph.kernel.Axis;

/**
 * What each source pixel weighs in a vote, along one axis. These are the ticks that it covers,
 * unless the products of three axes would overflow: then they are coarser, and still whole numbers.
 */
final class Shares {
  private static final int COARSE_BITS = 20;

  private final Axis axis;
  private final int shift;

  private Shares(Axis axis, boolean coarse) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(axis.ticksCovered());
    this.axis = axis;
    this.shift = coarse ? Math.max(0, bits - COARSE_BITS) : 0;
  }

  static Shares[] of(Axis x, Axis y, Axis z) {
    boolean coarse = (double) x.ticksCovered() * y.ticksCovered() * z.ticksCovered() > 0x1p61;
    return new Shares[] {new Shares(x, coarse), new Shares(y, coarse), new Shares(z, coarse)};
  }

  /** The share of source pixel k in result pixel i. It is never 0. */
  long of(int i, int k) {
    return scaled(axis.overlap(i, k));
  }

  /** The share of the source pixels from {@code start} to {@code end} together. */
  long ofRun(int i, int start, int end) {
    return end - start == 1
        ? of(i, start)
        : of(i, start) + (end - start - 2) * whole() + of(i, end - 1);
  }

  long whole() {
    return scaled(axis.ticksPerPixel());
  }

  private long scaled(long ticks) {
    return ((ticks - 1) >> shift) + 1;
  }
}
