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

  public boolean isBoxMean() {
    return x.isBox() && y.isBox() && z.isBox();
  }

  /** Whether all blocks are whole, of 2, 4 ... 64 pixels: floats hold such 16-bit means exactly. */
  public boolean isDyadicMean() {
    double pixels = (double) x.wholeBlock() * y.wholeBlock() * z.wholeBlock();
    return pixels <= 64 && Integer.bitCount((int) pixels) == 1;
  }

  public boolean isBlockMean() {
    return x.block() > 0 && y.block() > 0 && z.block() > 0;
  }
}
