package pantograph.kernel;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Shares numbered tasks between the calling thread and a pool of daemon threads. */
public final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "Pantograph worker");
            thread.setDaemon(true);
            return thread;
          });

  /** One piece of the work. No two tasks run at once with the same worker number. */
  public interface Task {
    void run(int worker, int task);
  }

  private Workers() {}

  /** Returns once no thread works any more, and then throws the first failure, if any. */
  public static void run(int threads, int tasks, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Semaphore finished = new Semaphore(0);
    for (int worker = threads - 1; worker >= 0; worker--) {
      int number = worker;
      Runnable loop =
          () -> {
            try {
              for (int i = next.getAndIncrement();
                  i < tasks && failure.get() == null;
                  i = next.getAndIncrement()) {
                task.run(number, i);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              finished.release();
            }
          };
      if (worker == 0) {
        loop.run();
      } else {
        POOL.execute(loop);
      }
    }
    finished.acquireUninterruptibly(threads);
    if (failure.get() instanceof Error) {
      throw (Error) failure.get();
    }
    if (failure.get() != null) {
      throw (RuntimeException) failure.get();
    }
  }
}
