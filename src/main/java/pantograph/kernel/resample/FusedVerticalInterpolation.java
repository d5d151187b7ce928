package pantograph.kernel.resample;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.loops.LinePair;
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.passes.LineCache;
import pantograph.kernel.resample.weights.SeparableWeights;
import pantograph.kernel.resample.weights.Weights;

/**
 * Enlarges along Y as the plain vertical pass does and in the same order, but adds the last of a
 * result row's terms in the loop that stores it. That saves a pass over the row.
 */
final class FusedVerticalInterpolation extends RowReader {
  private final RowLoops loops;
  private final FloatArithmetic floats;
  private final LineCache<float[][]> rows;
  private final Weights weights;
  private final float[][] sum;
  private final LinePair pair;

  FusedVerticalInterpolation(
      RowLoops loops,
      FloatArithmetic floats,
      LineCache<float[][]> rows,
      SeparableWeights all,
      PixelType type,
      int length) {
    super(type, length);
    this.loops = loops;
    this.floats = floats;
    this.rows = rows;
    this.weights = all.y;
    this.pair = new LinePair(all.leavesRange());
    this.sum = floats.newLine(length);
  }

  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    double total = weights.total(y);
    int k = weights.first(y);
    int last = weights.end(y) - 1;
    float[][] head = rows.get(plane, k);
    float headWeight = weight(y, k++, total);
    while (k < last) {
      float[][] next = rows.get(plane, k);
      float nextWeight = weight(y, k++, total);
      if (k < last) {
        addThree(head, headWeight, next, nextWeight, rows.get(plane, k), weight(y, k++, total));
      } else {
        floats.blend(head, headWeight, next, nextWeight, false, sum, length());
      }
      head = sum;
      headWeight = 1;
    }
    float lastWeight = k == last ? weight(y, last, total) : 0;
    loops.store(
        pair.set(head, headWeight, rows.get(plane, last), lastWeight), into, offset, length());
  }

  private float weight(int y, int k, double total) {
    return (float) (weights.weight(y, k) / total);
  }

  private void addThree(float[][] a, float ofA, float[][] b, float ofB, float[][] c, float ofC) {
    for (int channel = 0; channel < sum.length; channel++) {
      addThree(a[channel], ofA, b[channel], ofB, c[channel], ofC, sum[channel], length());
    }
  }

  private static void addThree(
      float[] a, float ofA, float[] b, float ofB, float[] c, float ofC, float[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = a[i] * ofA + b[i] * ofB + c[i] * ofC;
    }
  }
}
