package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/**
 * What each result pixel takes from the source along one axis: result pixel i is the sum of {@code
 * weight(i, k)} times source pixel k, for k from {@code first(i)} to {@code end(i)}, divided by
 * {@code total(i)}. Neither bound ever decreases with i.
 *
 * <p>Weights are computed on demand, so that nothing is held in proportion to the height.
 */
public abstract class Weights {
  private final int source;
  private final int result;
  private final int maxTaps;
  private final double pitch;

  /** No result pixel may draw on more than {@code maxTaps} source pixels. */
  protected Weights(int source, int result, long maxTaps) {
    this(source, result, (double) source / result, maxTaps);
  }

  protected Weights(Axis axis, long maxTaps) {
    this(axis.source(), axis.result(), axis.pitch(), maxTaps);
  }

  private Weights(int source, int result, double pitch, long maxTaps) {
    this.pitch = pitch;
    this.source = source;
    this.result = result;
    this.maxTaps = (int) Math.min(source, maxTaps);
  }

  public abstract int first(int i);

  /** One past the last source pixel of result pixel i. */
  public abstract int end(int i);

  public abstract double weight(int i, int k);

  public double total(int i) {
    double total = 0;
    for (int k = first(i), end = end(i); k < end; k++) {
      total += weight(i, k);
    }
    return total;
  }

  public final int source() {
    return source;
  }

  public final int result() {
    return result;
  }

  /** The distance between result pixels, in source pixels. */
  public final double pitch() {
    return pitch;
  }

  public final int maxTaps() {
    return maxTaps;
  }

  public final boolean isIdentity() {
    return block() == 1;
  }

  /** Weights, none negative, of the pixels among which one must be valid for a valid result. */
  public Weights support() {
    return this;
  }

  /** Whether a negative weight can take a result out of the source's range. */
  public boolean overshoots() {
    return false;
  }

  /** Whether the result is a share of the source's total rather than a mean. */
  public boolean sums() {
    return false;
  }

  /** n if result pixel i is the plain mean of up to n pixels from i * n on, else 0. */
  public int block() {
    return 0;
  }

  /**
   * Whether each result pixel is the plain mean of {@link #maxTaps()} pixels, the last of fewer.
   */
  public boolean isBox() {
    return block() > 0;
  }

  /** The same, but 0 where the last block is partial. */
  public final int wholeBlock() {
    return (long) block() * result <= source ? block() : 0;
  }

  /** n if this is centered linear interpolation by the whole factor n, else 0. */
  public int linearFactor() {
    return 0;
  }
}
