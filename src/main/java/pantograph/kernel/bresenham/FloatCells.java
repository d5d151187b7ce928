package pantograph.kernel.bresenham;

import pantograph.kernel.Pixels;

/**
 * The cells of {@link EdgeDirectedDoubling} for floats. A cell with a NaN or an infinity is
 * bilinear.
 */
final class FloatCells implements EdgeDirectedDoubling.CellFiller {
  private final int count;
  private final boolean ignoreNaN;

  FloatCells(int count, boolean ignoreNaN) {
    this.count = count;
    this.ignoreNaN = ignoreNaN;
  }

  @Override
  public void fill(Pixels topRow, Pixels bottomRow, Pixels upperRow, Pixels lowerRow) {
    float[] top = topRow.floats();
    float[] bottom = bottomRow.floats();
    float[] upper = upperRow.floats();
    float[] lower = lowerRow.floats();
    for (int i = 0; i < count; i++) {
      double a = top[i];
      double b = top[i + 1];
      double c = bottom[i];
      double d = bottom[i + 1];
      double lean = Math.abs(b - c) - Math.abs(a - d);
      if (lean != 0 && Double.isFinite(lean)) {
        double diagonal = lean > 0 ? a + d : b + c;
        upper[2 * i] = (float) (a / 2 + diagonal / 4);
        upper[2 * i + 1] = (float) (b / 2 + diagonal / 4);
        lower[2 * i] = (float) (c / 2 + diagonal / 4);
        lower[2 * i + 1] = (float) (d / 2 + diagonal / 4);
      } else {
        upper[2 * i] = bilinear(a, b, c, d);
        upper[2 * i + 1] = bilinear(b, a, d, c);
        lower[2 * i] = bilinear(c, a, d, b);
        lower[2 * i + 1] = bilinear(d, b, c, a);
      }
    }
  }

  private float bilinear(double own, double beside, double other, double opposite) {
    double sum = 9 * own + 3 * (beside + other) + opposite;
    if (!ignoreNaN || !Double.isNaN(sum)) {
      return (float) (sum / 16);
    }
    sum = 9 * own + 3 * (orZero(beside) + orZero(other)) + orZero(opposite);
    return (float) (sum / (9 + 3 * (validity(beside) + validity(other)) + validity(opposite)));
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  private static int validity(double value) {
    return Double.isNaN(value) ? 0 : 1;
  }
}
