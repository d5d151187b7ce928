package pantograph.kernel.resample.passes;

import java.util.ArrayList;
import java.util.List;
import pantograph.kernel.Raster;
import pantograph.kernel.resample.weights.Weights;

/** Applies weights from plane to plane. */
final class DepthPass<L> extends WeightedLineSum<L> {
  private final Weights weights;

  /** One for each plane of the sliding window, so that none alternates between planes. */
  private final List<Lines<L>> window = new ArrayList<>();

  private final L even;
  private final L odd;

  DepthPass(Arithmetic<L> arithmetic, Raster source, Weights weights, int from, int to) {
    super(arithmetic, to - from);
    this.weights = weights;
    this.even = arithmetic.newLine(to - from);
    this.odd = arithmetic.newLine(to - from);
    for (int i = 0; i < weights.maxTaps(); i++) {
      window.add(arithmetic.load(source.open(from, to)));
    }
  }

  @Override
  public void read(int plane, int y, L into) {
    sum(weights, plane % weights.result(), plane, y, into);
  }

  @Override
  L line(int plane, int y, int k) {
    L line = k % 2 == 0 ? even : odd;
    window.get(k % window.size()).read(plane / weights.result() * weights.source() + k, y, line);
    return line;
  }
}
