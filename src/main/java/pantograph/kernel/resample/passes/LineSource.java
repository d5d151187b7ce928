package pantograph.kernel.resample.passes;

/** Opens one stage of the engine for any span of columns. */
@FunctionalInterface
public interface LineSource<L> {
  Lines<L> open(int from, int to);
}
