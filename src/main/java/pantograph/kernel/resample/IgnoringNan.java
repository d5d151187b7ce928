package pantograph.kernel.resample;

import static pantograph.kernel.resample.MaskedArithmetic.VALID;
import static pantograph.kernel.resample.MaskedArithmetic.VALUE;

import java.util.function.Function;
import pantograph.kernel.Raster;
import pantograph.kernel.resample.passes.LineSource;
import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.passes.Passes;
import pantograph.kernel.resample.weights.SeparableWeights;

/** Computes again, from the valid pixels alone, each result that came out as NaN. */
final class IgnoringNan implements Lines<double[][]> {
  private final Lines<double[][]> plain;
  private final SeparableWeights weights;
  private final Function<SeparableWeights, LineSource<double[][]>> maskedFilter;
  private final int from;
  private final int to;

  /** Made at the first NaN, as most images have none. */
  private Repair repair;

  IgnoringNan(Lines<double[][]> plain, SeparableWeights weights, Raster source, int from, int to) {
    this(plain, weights, each -> new Passes<>(new MaskedArithmetic(), source, each), from, to);
  }

  /** {@code maskedFilter} applies weights to the source as {@link MaskedArithmetic} loads it. */
  IgnoringNan(
      Lines<double[][]> plain,
      SeparableWeights weights,
      Function<SeparableWeights, LineSource<double[][]>> maskedFilter,
      int from,
      int to) {
    this.plain = plain;
    this.weights = weights;
    this.maskedFilter = maskedFilter;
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
    private final Lines<double[][]> filtered = maskedFilter.apply(weights).open(from, to);
    private final double[][] sums = new MaskedArithmetic().newLine(to - from);

    /** Null where the weights are their own support, which saves reading the source once more. */
    private final Lines<double[][]> supported =
        weights.isOwnSupport() ? null : maskedFilter.apply(weights.support()).open(from, to);

    private final double[][] support =
        supported == null ? sums : new MaskedArithmetic().newLine(to - from);

    void apply(int plane, int y, double[] values) {
      filtered.read(plane, y, sums);
      if (supported != null) {
        supported.read(plane, y, support);
      }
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
}
