package pantograph.kernel.resample.passes;

import pantograph.kernel.resample.weights.Weights;

/** Applies weights within each row. */
public final class HorizontalPass<L> implements Lines<L> {
  private final Lines<L> source;
  private final Arithmetic.Gather<L> gather;
  private final L line;

  public HorizontalPass(
      Arithmetic<L> arithmetic, Lines<L> source, Weights weights, int from, int to) {
    this.source = source;
    this.gather = arithmetic.gather(weights, from, to);
    this.line = arithmetic.newLine(weights.end(to - 1) - weights.first(from));
  }

  @Override
  public void read(int plane, int y, L into) {
    source.read(plane, y, line);
    gather.apply(line, into);
  }
}
