package pantograph.kernel.resample;

import pantograph.kernel.RowReader;
import pantograph.kernel.resample.passes.LineSource;
import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.weights.Weights;

/** Loads floats as two channels: the values with 0 in place of NaN, and 1 for each valid pixel. */
final class MaskedArithmetic extends DoubleArithmetic {
  static final int VALUE = 0;
  static final int VALID = 1;

  MaskedArithmetic() {
    super(2, null);
  }

  @Override
  public Lines<double[][]> load(RowReader rows) {
    Lines<double[][]> values = super.load(rows);
    return (plane, y, into) -> {
      values.read(plane, y, into);
      for (int i = 0; i < rows.length(); i++) {
        boolean missing = Double.isNaN(into[VALUE][i]);
        into[VALUE][i] = missing ? 0 : into[VALUE][i];
        into[VALID][i] = missing ? 0 : 1;
      }
    };
  }

  /** From masked sums along Z, the plain sums: NaN wherever one of the planes had a NaN. */
  LineSource<double[][]> unmasked(LineSource<double[][]> sums, Weights z) {
    return (from, to) -> {
      Lines<double[][]> lines = sums.open(from, to);
      double[][] line = newLine(to - from);
      return (plane, y, into) -> {
        lines.read(plane, y, line);
        double allValid = sumOfWeights(z, plane % z.result());
        for (int i = 0; i < to - from; i++) {
          into[0][i] = line[VALID][i] == allValid ? line[VALUE][i] : Double.NaN;
        }
      };
    };
  }

  /** Adds as the pass along Z does, so that the rounding errors are the same. */
  private static double sumOfWeights(Weights z, int slice) {
    double total = z.total(slice);
    double sum = 0;
    for (int k = z.first(slice), end = z.end(slice); k < end; k++) {
      sum += z.weight(slice, k) / total;
    }
    return sum;
  }
}
