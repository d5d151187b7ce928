package pantograph.kernel.resample;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.loops.LinePair;
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.weights.Weights;

/**
 * Applies two weights from row to row as {@link VerticalPass} does, and stores in the same pass.
 */
final class FusedVerticalInterpolation extends RowReader {
  private final LineCache<float[][]> rows;
  private final Weights weights;

  FusedVerticalInterpolation(
      LineCache<float[][]> rows, Weights weights, PixelType type, int length) {
    super(type, length);
    this.rows = rows;
    this.weights = weights;
  }

  static boolean pays(Weights y) {
    return Acceleration.isVectorised() && y.maxTaps() == 2 && y.result() > y.source();
  }

  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    int upper = weights.first(y);
    int lower = weights.end(y) - 1;
    double total = weights.total(y);
    LinePair pair =
        new LinePair(
            rows.get(plane, upper),
            (float) (weights.weight(y, upper) / total),
            rows.get(plane, lower),
            lower == upper ? 0 : (float) (weights.weight(y, lower) / total));
    RowLoops loops = Acceleration.loops();
    if (into.type() == PixelType.GRAY8) {
      loops.store(pair, into.bytes(), offset, 0, length());
    } else if (into.type() == PixelType.GRAY16) {
      loops.store(pair, into.shorts(), offset, 0, length());
    } else {
      loops.store(pair, into.ints(), offset, 0, length());
    }
  }
}
