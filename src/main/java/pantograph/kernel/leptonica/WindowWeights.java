package pantograph.kernel.leptonica;

import java.util.function.IntToLongFunction;
import pantograph.kernel.Axis;
import pantograph.kernel.resample.weights.Weights;

/**
 * Each result pixel has a window on the source, in sixteenths of a pixel, and a source pixel weighs
 * its overlap with it. Leptonica's filters differ only in where the windows lie.
 */
final class WindowWeights extends Weights {
  private static final int PARTS = 16;

  private final IntToLongFunction start;
  private final IntToLongFunction stop;
  private final int partsPerWeight;

  private WindowWeights(
      Axis axis,
      long maxTaps,
      int partsPerWeight,
      IntToLongFunction start,
      IntToLongFunction stop) {
    super(axis.source(), axis.result(), maxTaps);
    this.start = start;
    this.stop = stop;
    this.partsPerWeight = partsPerWeight;
  }

  /** A window one pixel wide is linear interpolation. */
  static WindowWeights linear(Axis axis) {
    float step = sixteenthsPerResult(axis);
    long last = (axis.source() - 1L) * PARTS;
    IntToLongFunction start = i -> Math.min((long) (step * i), last);
    return new WindowWeights(axis, 2, 1, start, i -> start.applyAsLong(i) + PARTS);
  }

  static WindowWeights area(Axis axis) {
    float step = sixteenthsPerResult(axis);
    long whole = (long) axis.source() * PARTS;
    // A float product is off by up to 2^-23 of itself, which widens windows far along an axis.
    long maxTaps = axis.source() / Math.max(1, axis.result()) + 4L + (axis.source() >> 22);
    return new WindowWeights(
        axis,
        maxTaps,
        1,
        i -> Math.min((long) (step * i), whole - 1),
        i -> Math.min((long) (step * (i + 1.0)), whole));
  }

  /** Boxes of whole pixels, each of weight 1. */
  static WindowWeights boxes(Axis axis, int size) {
    float step = (float) axis.source() / axis.result();
    IntToLongFunction start = i -> (long) Math.min((int) (step * i), axis.source() - size) * PARTS;
    return new WindowWeights(
        axis, size, PARTS, start, i -> start.applyAsLong(i) + (long) size * PARTS);
  }

  private static float sixteenthsPerResult(Axis axis) {
    return (float) PARTS * axis.source() / axis.result();
  }

  @Override
  public int first(int i) {
    return (int) (start.applyAsLong(i) / PARTS);
  }

  @Override
  public int end(int i) {
    return Math.max(first(i), (int) ((stop.applyAsLong(i) - 1) / PARTS)) + 1;
  }

  @Override
  public double weight(int i, int k) {
    long left = (long) k * PARTS;
    long overlap =
        Math.min(stop.applyAsLong(i), left + PARTS) - Math.max(start.applyAsLong(i), left);
    return (double) overlap / partsPerWeight;
  }

  /** The middle of a window, in source pixels. */
  double middle(int i) {
    return (start.applyAsLong(i) + stop.applyAsLong(i)) / (2.0 * PARTS);
  }

  /** The number of result pixels whose windows stop short of the last source pixel. */
  int clearOfLastPixel() {
    int count = result();
    while (count > 0 && stop.applyAsLong(count - 1) / PARTS > source() - 2) {
      count--;
    }
    return count;
  }
}
