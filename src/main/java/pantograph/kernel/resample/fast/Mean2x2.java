package pantograph.kernel.resample.fast;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.weights.SeparableWeights;

/** Means of whole 2x2 blocks: of 8-bit gray in vectors, and of RGB as light. */
public final class Mean2x2 extends RowReader {
  private final RowReader upper;
  private final RowReader lower;

  /** Null for gray. */
  private final SrgbHalving colors;

  public Mean2x2(Raster source, int from, int to) {
    super(source.type(), to - from);
    this.upper = source.open(2 * from, 2 * to);
    this.lower = source.open(2 * from, 2 * to);
    this.colors = source.type() == PixelType.RGB ? new SrgbHalving(to - from) : null;
  }

  /** Two readers would each compute a sequential source in full. */
  public static boolean serves(Raster source, SeparableWeights weights) {
    if (weights.x.wholeBlock() != 2 || weights.y.wholeBlock() != 2 || !weights.z.isIdentity()) {
      return false;
    }
    return !source.isSequential();
  }

  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    Row top = upper.view(plane, 2 * y);
    Row bottom = lower.view(plane, 2 * y + 1);
    if (colors != null) {
      colors.halve(top, bottom, into.ints(), offset);
    } else {
      Acceleration.loops().halve(top, bottom, into.bytes(), offset, 0, length());
    }
  }
}
