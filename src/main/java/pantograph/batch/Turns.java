package pantograph.batch;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Starts tasks in order, so many at a time. A task that only waits for the disk can end its turn
 * early, so that the next one has its processor.
 */
final class Turns {
  private Turns() {}

  interface Task {
    void run(int index, Runnable endTurn);
  }

  /** Returns at once, with an executor that terminates after the last task. */
  static ExecutorService start(int count, int atOnce, Task task) {
    Semaphore turns = new Semaphore(atOnce);
    AtomicInteger next = new AtomicInteger();
    // One task at a time gets no spare thread, so that such tasks also end in order.
    ExecutorService workers = Executors.newFixedThreadPool(2 * atOnce - 1);
    for (int i = 0; i < count; i++) {
      workers.execute(() -> takeTurn(turns, next, task));
    }
    workers.shutdown();
    return workers;
  }

  private static void takeTurn(Semaphore turns, AtomicInteger next, Task task) {
    turns.acquireUninterruptibly();
    AtomicBoolean ended = new AtomicBoolean();
    Runnable endTurn =
        () -> {
          if (!ended.getAndSet(true)) {
            turns.release();
          }
        };
    try {
      task.run(next.getAndIncrement(), endTurn);
    } finally {
      endTurn.run();
    }
  }
}
