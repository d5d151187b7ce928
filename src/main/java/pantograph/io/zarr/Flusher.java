package pantograph.io.zarr;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** Forces files onto the disk in the background, so that the threads that compute do not wait. */
final class Flusher implements Closeable {
  private static final int THREADS = 4;
  private static final int MAX_WAITING = 256;

  private final Semaphore places = new Semaphore(MAX_WAITING);
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          THREADS,
          task -> {
            Thread thread = new Thread(task, "Pantograph flush");
            thread.setDaemon(true);
            return thread;
          });
  private volatile IOException failure;

  static void flush(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
  }

  void flushSoon(Path file) throws IOException {
    throwFailure();
    places.acquireUninterruptibly();
    threads.execute(
        () -> {
          try {
            flush(file);
          } catch (IOException e) {
            failure = e;
          } finally {
            places.release();
          }
        });
  }

  /** Returns once all files so far are on the disk. */
  void await() throws IOException {
    places.acquireUninterruptibly(MAX_WAITING);
    places.release(MAX_WAITING);
    throwFailure();
  }

  private void throwFailure() throws IOException {
    if (failure != null) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  @Override
  public void close() throws IOException {
    threads.shutdown();
    await();
  }
}
