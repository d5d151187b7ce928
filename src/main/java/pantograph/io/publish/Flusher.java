package pantograph.io.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import pantograph.kernel.work.Scheduler;

/** Forces files onto the disk in the background, so that the threads that compute do not wait. */
public final class Flusher {
  private static final int AT_ONCE = 4;
  private static final int MAX_WAITING = 256;

  private final Semaphore places = new Semaphore(MAX_WAITING);

  /** Each lane does one thing after another. A failure stays in it, as a system tells it once. */
  private final CompletableFuture<?>[] lanes = new CompletableFuture<?>[AT_ONCE];

  private int next;

  public Flusher() {
    Arrays.fill(lanes, CompletableFuture.completedFuture(null));
  }

  /** For a file or a folder. */
  public void flushSoon(Path path) throws IOException {
    add(false, () -> Disk.flush(path));
  }

  /** Does something in the background, once all files so far are on the disk. */
  public void afterwards(Scheduler.Chore<IOException> chore) throws IOException {
    add(true, chore);
  }

  private synchronized void add(boolean afterAll, Scheduler.Chore<IOException> chore)
      throws IOException {
    next = (next + 1) % AT_ONCE;
    if (lanes[next].isCompletedExceptionally()) {
      await();
    }
    places.acquireUninterruptibly();
    lanes[next] =
        (afterAll ? CompletableFuture.allOf(lanes) : lanes[next])
            .thenRunAsync(
                () -> {
                  try {
                    chore.run();
                  } catch (IOException e) {
                    throw new CompletionException(e);
                  }
                },
                Scheduler.POOL)
            .whenComplete((nothing, failure) -> places.release());
  }

  /** Returns once all files so far are on the disk. */
  public synchronized void await() throws IOException {
    try {
      CompletableFuture.allOf(lanes).join();
    } catch (CompletionException e) {
      throw new IOException(e.getCause().getMessage(), e.getCause());
    }
  }
}
