package pantograph.kernel;

import java.util.function.Supplier;

/** A value that is computed when it is first needed, by one thread. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> computation;
  private T value;

  public Once(Supplier<T> computation) {
    this.computation = computation;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = computation.get();
    }
    return value;
  }
}
