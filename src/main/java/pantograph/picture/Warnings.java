package pantograph.picture;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import pantograph.warning.Warning;

/**
 * Travels with a picture, and takes the warnings of its reader, its steps and its writer, from any
 * thread. Each is a whole sentence, and is passed on once.
 */
public final class Warnings {
  private final Map<String, Warning> seen = new LinkedHashMap<>();
  private final Consumer<Warning> listener;

  public Warnings(Consumer<Warning> listener) {
    this.listener = listener;
  }

  public void leftOut(String sentence) {
    add(new Warning(Warning.Kind.LEFT_OUT, sentence));
  }

  public void assumed(String sentence) {
    add(new Warning(Warning.Kind.ASSUMED, sentence));
  }

  public void valuesChanged(String sentence) {
    add(new Warning(Warning.Kind.VALUES_CHANGED, sentence));
  }

  public void costly(String sentence) {
    add(new Warning(Warning.Kind.COSTLY, sentence));
  }

  public synchronized void add(Warning warning) {
    if (seen.putIfAbsent(warning.message(), warning) == null) {
      listener.accept(warning);
    }
  }

  /** New ones for another listener, which hears those so far at once. */
  synchronized Warnings copyFor(Consumer<Warning> other) {
    Warnings copy = new Warnings(other);
    seen.values().forEach(copy::add);
    return copy;
  }
}
