package pantograph.io.tiff.write;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Forces a growing file onto the disk in the background, so that little is left for its end. */
final class EarlyFlush implements Closeable {
  private static final long BYTES_BETWEEN = 32 << 20;

  private final Path file;
  private long unflushed;
  private CompletableFuture<Void> running = CompletableFuture.completedFuture(null);

  EarlyFlush(Path file) {
    this.file = file;
  }

  synchronized void written(int bytes) {
    unflushed += bytes;
    if (unflushed >= BYTES_BETWEEN && running.isDone()) {
      unflushed = 0;
      running =
          running.thenRunAsync(this::flush, task -> new Thread(task, "Pantograph flush").start());
    }
  }

  private void flush() {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    } catch (IOException e) {
      throw new CompletionException(e);
    }
  }

  /** A system may report a failed write only once, so a later flush would not tell of it. */
  @Override
  public synchronized void close() throws IOException {
    try {
      running.join();
    } catch (CompletionException e) {
      throw new IOException(e.getCause().getMessage(), e);
    }
  }
}
