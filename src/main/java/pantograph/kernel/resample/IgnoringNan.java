package pantograph.kernel.resample;

import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.weights.SeparableWeights;

/** Computes again, from the valid pixels alone, each result that came out as NaN. */
final class IgnoringNan implements Lines<double[][]> {
  private static final int VALUE = 0;
  private static final int VALID = 1;

  private final Lines<double[][]> plain;
  private final SeparableWeights weights;
  private final Raster source;
  private final int from;
  private final int to;

  /** Made at the first NaN, as most images have none. */
  private Repair repair;

  IgnoringNan(Lines<double[][]> plain, SeparableWeights weights, Raster source, int from, int to) {
    this.plain = plain;
    this.weights = weights;
    this.source = source;
    this.from = from;
    this.to = to;
  }

  @Override
  public void read(int plane, int y, double[][] into) {
    plain.read(plane, y, into);
    double[] values = into[0];
    for (int i = 0; i < to - from; i++) {
      if (Double.isNaN(values[i])) {
        if (repair == null) {
          repair = new Repair();
        }
        repair.apply(plane, y, values);
        return;
      }
    }
  }

  private final class Repair {
    private final Masked masked = new Masked();
    private final Lines<double[][]> filtered = new Passes(weights).open(masked, source, from, to);
    private final Lines<double[][]> supported =
        new Passes(weights.support()).open(masked, source, from, to);
    private final double[][] sums = masked.newLine(to - from);
    private final double[][] support = masked.newLine(to - from);

    void apply(int plane, int y, double[] values) {
      filtered.read(plane, y, sums);
      supported.read(plane, y, support);
      for (int i = 0; i < to - from; i++) {
        if (Double.isNaN(values[i]) && support[VALID][i] > 0) {
          values[i] = valid(i);
        }
      }
    }

    private double valid(int i) {
      if (weights.x.sums()) {
        return sums[VALUE][i];
      }
      // Where negative lobes nearly cancel the valid weight, dividing by it would invent values.
      boolean cancelled =
          weights.overshoots() && sums[VALID][i] < Math.min(1, support[VALID][i]) / 4;
      double[][] line = cancelled ? support : sums;
      return line[VALUE][i] / line[VALID][i];
    }
  }

  /** Loads two channels: the values with 0 for NaN, and 1 for each valid pixel. */
  private static final class Masked extends DoubleArithmetic {
    Masked() {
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
  }
}
