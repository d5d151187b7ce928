package pantograph.picture;

import java.util.function.Consumer;

/**
 * A value whose {@code with} methods return a changed copy. Its fields are set only on a copy that
 * nobody has seen yet.
 *
 * @param <T> the subclass itself
 */
abstract class Immutable<T extends Immutable<T>> implements Cloneable {
  @SuppressWarnings("unchecked") // A clone has the class of its original.
  final T changed(Consumer<T> change) {
    try {
      T copy = (T) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
