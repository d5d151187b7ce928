package pantograph.kernel.work;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.Test;

/** The order, the limits and the ending of scheduled work, and the boxes that it is cut into. */
public class SchedulerTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 200).boxed().toList();

  @Test
  public void followUpsComeInOrderAndAfterTheirChores() {
    Set<Integer> shared = ConcurrentHashMap.newKeySet();
    List<Integer> followed = new ArrayList<>();
    AtomicInteger working = new AtomicInteger();
    AtomicInteger unfinished = new AtomicInteger();
    new Scheduler<RuntimeException>(5)
        .limit(2, 4)
        .run(
            ITEMS,
            () ->
                (item, turn) -> {
                  assertTrue(working.incrementAndGet() <= 2 && unfinished.incrementAndGet() <= 4);
                  turn.share(
                      () -> {
                        LockSupport.parkNanos(item % 7 * 30_000L);
                        shared.add(item);
                      });
                  turn.inOrder(
                      () -> {
                        assertTrue(shared.contains(item));
                        followed.add(item);
                        unfinished.decrementAndGet();
                      });
                  working.decrementAndGet();
                });
    assertEquals(ITEMS, followed);
  }

  @Test
  public void theFirstFailureIsThrownAndAMonitorCancels() {
    Scheduler.Worker<Integer, IOException> failing =
        (item, turn) ->
            turn.share(
                () -> {
                  if (item == 9) {
                    throw new IOException("full");
                  }
                });
    assertEquals(
        "full",
        assertThrows(
                IOException.class, () -> new Scheduler<IOException>(3).run(ITEMS, () -> failing))
            .getMessage());
    AtomicInteger done = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            new Scheduler<RuntimeException>(1, share -> share < 0.5, 200)
                .run(
                    ITEMS,
                    () ->
                        (item, turn) -> {
                          done.incrementAndGet();
                          turn.advance(1);
                        }));
    assertEquals(100, done.get());
  }

  @Test
  public void partsOfABoxCoverItOnceAndLieWithinOneCell() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Box all = Box.of(axis -> random.nextInt(9), axis -> 1 + random.nextInt(9));
      Box cell = Box.shape(axis -> 1 + random.nextInt(5));
      Set<Box> cells = new HashSet<>();
      double pixels = 0;
      for (Box part : all.split((axis, length) -> (int) length, cell)) {
        assertTrue(cells.add(Box.shape(axis -> part.index(axis, cell))));
        for (int axis = 0; axis < Box.AXES; axis++) {
          assertEquals(part.index(axis, cell), (part.end(axis) - 1) / cell.size(axis));
          assertTrue(part.start(axis) >= all.start(axis) && part.end(axis) <= all.end(axis));
        }
        pixels += part.pixels();
      }
      assertEquals(all.pixels(), pixels, 0);
    }
  }
}
