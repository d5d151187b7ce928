package pantograph.plugin.dialog.window;

import java.awt.EventQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import pantograph.kernel.Monitor;
import pantograph.step.ScalingException;

/** Works off the event thread, one job at a time. A new job cancels the ones before it. */
public final class LatestTaskRunner {
  private final AtomicLong newest = new AtomicLong();
  private final ExecutorService thread;

  public LatestTaskRunner(String name) {
    thread =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread worker = new Thread(work, name);
              worker.setDaemon(true);
              return worker;
            });
  }

  /** The outcome, or the reason why there is none, arrives on the event thread. */
  public <T> void start(
      Function<Monitor, T> job, Consumer<T> done, Consumer<ScalingException> failed) {
    long number = newest.incrementAndGet();
    Monitor monitor = fraction -> newest.get() == number;
    thread.execute(
        () -> {
          if (monitor.proceed(0)) {
            Runnable outcome = attempt(job, monitor, done, failed);
            EventQueue.invokeLater(
                () -> {
                  if (monitor.proceed(1)) {
                    outcome.run();
                  }
                });
          }
        });
  }

  private static <T> Runnable attempt(
      Function<Monitor, T> job,
      Monitor monitor,
      Consumer<T> done,
      Consumer<ScalingException> failed) {
    try {
      T value = job.apply(monitor);
      return () -> done.accept(value);
    } catch (ScalingException e) {
      return () -> failed.accept(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      return () -> failed.accept(new ScalingException("This could not be computed: " + e, e));
    }
  }

  public void cancel() {
    newest.incrementAndGet();
  }

  /** Waits for the job to notice, as a virtual stack may not bear a second reader. */
  public void close() {
    cancel();
    thread.shutdown();
    try {
      thread.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
