package pantograph.kernel.resample;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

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
  public void aChallengerThatStaysSlowerLoses() {
    assertFalse(wins(call -> HOLDER_NANOS + 1));
  }

  private boolean wins(IntUnaryOperator nanosOfCall) {
    int[] calls = {0};
    return new LoopRace(() -> now)
        .wins(() -> now += nanosOfCall.applyAsInt(calls[0]++), () -> now += HOLDER_NANOS);
  }
}
