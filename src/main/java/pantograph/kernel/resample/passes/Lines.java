package pantograph.kernel.resample.passes;

/** A stage of the engine: it computes rows of one span as lines of type L, on one thread. */
public interface Lines<L> {
  void read(int plane, int y, L into);
}
