package pantograph.batch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.Test;

/** How many files compute at once, and when one makes way for the next. */
public class TurnsTest {
  @Test
  public void taskThatEndsItsTurnLetsTheNextOneStart() throws InterruptedException {
    CompletableFuture<Void> thirdStarted = new CompletableFuture<>();
    ExecutorService workers =
        Turns.start(
            3,
            2,
            (index, endTurn) -> {
              if (index == 0) {
                endTurn.run();
              } else if (index == 2) {
                thirdStarted.complete(null);
              }
              thirdStarted.join();
            });
    boolean ended = workers.awaitTermination(1, TimeUnit.MINUTES);
    thirdStarted.complete(null);
    assertTrue(ended);
  }

  @Test
  public void noMoreTasksHaveATurnThanAllowed() throws InterruptedException {
    AtomicInteger computing = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    AtomicInteger sum = new AtomicInteger();
    ExecutorService workers =
        Turns.start(
            100,
            2,
            (index, endTurn) -> {
              most.accumulateAndGet(computing.incrementAndGet(), Math::max);
              LockSupport.parkNanos(200_000);
              sum.addAndGet(index);
              computing.decrementAndGet();
              endTurn.run();
            });
    assertTrue(workers.awaitTermination(1, TimeUnit.MINUTES));
    assertEquals(99 * 100 / 2, sum.get());
    assertTrue(most.get() <= 2);
  }
}
