package pantograph.kernel.resample.passes;

import java.util.ArrayList;
import java.util.List;
import pantograph.kernel.depth.DepthAccumulator;
import pantograph.kernel.resample.weights.Weights;

/**
 * Applies weights from plane to plane, reading one plane after another. It adds in the same order
 * as {@link DepthPass}, and so gives the same bits.
 */
public final class AccumulatingDepthPass<L> implements LineSource<L> {
  private final Arithmetic<L> arithmetic;
  private final LineSource<L> planes;
  private final Weights weights;
  private final DepthAccumulator<L> accumulator;

  public AccumulatingDepthPass(
      Arithmetic<L> arithmetic,
      LineSource<L> planes,
      Weights weights,
      DepthAccumulator<L> accumulator) {
    this.arithmetic = arithmetic;
    this.planes = planes;
    this.weights = weights;
    this.accumulator = accumulator;
  }

  @Override
  public Lines<L> open(int from, int to) {
    DepthAccumulator<L>.BandCursor sums =
        accumulator.open(from, to, (plane, top, bottom) -> sum(from, to, plane, top, bottom));
    return (plane, y, into) -> arithmetic.blend(sums.row(plane, y), 1, false, into, to - from);
  }

  private List<L> sum(int from, int to, int plane, int top, int bottom) {
    List<L> sums = new ArrayList<>();
    for (int y = top; y < bottom; y++) {
      sums.add(arithmetic.newLine(to - from));
    }
    Lines<L> lines = planes.open(from, to);
    L line = arithmetic.newLine(to - from);
    int slice = plane % weights.result();
    int firstOfSeries = plane / weights.result() * weights.source();
    double total = weights.total(slice);
    boolean add = false;
    for (int k = weights.first(slice), end = weights.end(slice); k < end; k++) {
      double weight = weights.weight(slice, k) / total;
      if (weight != 0) {
        for (int y = top; y < bottom; y++) {
          lines.read(firstOfSeries + k, y, line);
          arithmetic.blend(line, weight, add, sums.get(y - top), to - from);
        }
        add = true;
      }
    }
    return sums;
  }
}
