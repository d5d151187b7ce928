package pantograph.kernel.resample.weights;

/** The weights of a filter along each of the three axes. */
public final class SeparableWeights {
  public final Weights x;
  public final Weights y;
  public final Weights z;

  public SeparableWeights(Weights x, Weights y, Weights z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  public SeparableWeights support() {
    return new SeparableWeights(x.support(), y.support(), z.support());
  }

  public boolean isOwnSupport() {
    return x.support() == x && y.support() == y && z.support() == z;
  }

  public boolean overshoots() {
    return x.overshoots() || y.overshoots() || z.overshoots();
  }

  /** Whether a result may need clipping. */
  public boolean leavesRange() {
    return overshoots() || x.sums() || y.sums() || z.sums();
  }

  public boolean isBoxMean() {
    return x.isBox() && y.isBox() && z.isBox();
  }

  /**
   * The block size of an axis if every block starts at a multiple of it, and else 0. The last box
   * of {@code smooth} does not, where the edge would cut it: it is moved back instead.
   */
  public static int alignedBlock(Weights axis) {
    int last = axis.result() - 1;
    return axis.first(last) == (long) axis.block() * last ? axis.block() : 0;
  }

  public boolean isBlockMean() {
    return x.block() > 0 && y.block() > 0 && z.block() > 0;
  }
}
