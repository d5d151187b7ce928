package pantograph.kernel.resample.loops;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.Test;

/** The race's verdict, on a clock that the contestants themselves advance. */
public class LoopRaceTest {
  private static final int HOLDER_NANOS = 100_000;

  private long now;

  @Test
  public void aChallengerThatIsSlowOnlyUntilItIsCompiledWins() {
    assertTrue(wins(call -> call < 5000 ? 3 * HOLDER_NANOS : HOLDER_NANOS / 2));
  }

  @Test
  public void aChallengerThatIsALittleSlowerEverywhereLoses() {
    assertFalse(wins(call -> HOLDER_NANOS + 1, call -> HOLDER_NANOS + 1));
  }

  @Test
  public void oneLoopMayBeALittleSlowerButNotMuch() {
    assertTrue(wins(call -> HOLDER_NANOS / 9, call -> HOLDER_NANOS + 1));
    assertFalse(wins(call -> HOLDER_NANOS / 9, call -> HOLDER_NANOS * 2));
  }

  /** Each loop is given as the nanoseconds that its n-th call takes. */
  private boolean wins(IntUnaryOperator... loops) {
    List<Runnable> challengers = new ArrayList<>();
    for (IntUnaryOperator nanos : loops) {
      int[] calls = {0};
      challengers.add(() -> now += nanos.applyAsInt(calls[0]++));
    }
    Runnable holder = () -> now += HOLDER_NANOS;
    return new LoopRace(() -> now).wins(challengers, Collections.nCopies(loops.length, holder));
  }
}
