package pantograph.kernel.resample.fast;

import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.passes.Lines;

/** Means of 2x2 blocks of floats, with the bits that the passes along Y and then X give. */
public final class FloatHalving implements Lines<double[][]> {
  private final RowReader rows;
  private final int lastRow;
  private final float[] upper;
  private final float[] lower;

  public FloatHalving(Raster source, int from, int to) {
    this.rows = source.open(2 * from, (int) Math.min(2L * to, source.width()));
    this.lastRow = source.height() - 1;
    this.upper = new float[2 * (to - from)];
    this.lower = new float[upper.length];
  }

  @Override
  public void read(int plane, int y, double[][] into) {
    load(plane, 2 * y, upper);
    boolean whole = 2 * y < lastRow;
    if (whole) {
      load(plane, 2 * y + 1, lower);
    }
    halve(upper, whole ? lower : upper, into[0]);
  }

  /** A partial block repeats its edge, which leaves its mean as it is. */
  private void load(int plane, int y, float[] row) {
    rows.read(plane, y, Pixels.of(row), 0);
    row[row.length - 1] = row[rows.length() - 1];
  }

  /** The passes start each sum from zero, so no mean is a negative zero. */
  private static void halve(float[] upper, float[] lower, double[] means) {
    for (int i = 0; i < upper.length / 2; i++) {
      double left = (double) upper[2 * i] + lower[2 * i];
      double right = (double) upper[2 * i + 1] + lower[2 * i + 1];
      means[i] = (left + right) * 0.25 + 0.0;
    }
  }
}
