package pantograph.step.family;

import java.util.Collections;
import java.util.List;
import pantograph.step.Key;

/**
 * Keys such as {@code levels} and {@code ranks}, which give the size by an entry for each halving.
 */
public final class Halvings {
  private Halvings() {}

  public static boolean areGivenBy(Key<?> key) {
    return key.syntax().parse(middling(1)) instanceof List
        && key.syntax().parse(middling(2)) instanceof List;
  }

  /** A value for such a key that halves so many times and takes a middle rank each time. */
  public static String middling(int times) {
    return String.join(",", Collections.nCopies(times, "2"));
  }
}
