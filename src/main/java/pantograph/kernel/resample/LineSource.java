package pantograph.kernel.resample;

/** Opens one stage of the engine for any span of columns. */
@FunctionalInterface
interface LineSource<L> {
  Lines<L> open(int from, int to);
}
