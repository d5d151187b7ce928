package pantograph.io.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.Monitor;
import pantograph.kernel.Workers;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.size.Heap;

/**
 * Pulls all rows of a picture, page by page and from the top. Several threads each compute and
 * encode a band at a time, and the encoded bands are stored in order. Memory follows the width and
 * the number of threads, not the height.
 */
public final class Bands<T> {
  private static final int USUAL_BYTES = 1 << 18;
  private static final int MIN_ROWS = 16;
  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

  /** A band that draws on more source pixels than this would keep its neighbors waiting. */
  private static final double MAX_SOURCE_PIXELS = 1 << 22;

  /** Compresses a band, on any thread. What it returns is not null and is not the band's array. */
  public interface Encoder<T> {
    T encode(Band band) throws IOException;
  }

  /** Stores the encoded bands in their order, on one thread at a time. */
  public interface Store<T> {
    void store(T encoded) throws IOException;
  }

  private final PageLayout layout;
  private final int bandHeight;
  private final int bandsPerPage;
  private final long total;
  private final int threads;
  private final Monitor monitor;
  private final Map<Long, T> waiting = new HashMap<>();
  private long started;
  private long stored;
  private boolean failed;

  private Bands(PageLayout layout, int bandHeight, WriteOptions options) {
    this.layout = layout;
    this.bandHeight = Math.min(bandHeight, layout.picture().height());
    this.bandsPerPage = (layout.picture().height() - 1) / bandHeight + 1;
    this.total = (long) bandsPerPage * layout.pageCount();
    this.threads = (int) Math.min(total, Heap.threadsThatFit(layout.picture(), options.threads));
    this.monitor = options.monitor;
  }

  /** A band height that keeps the threads busy and the memory small. */
  public static int usualHeight(PageLayout layout) {
    Picture picture = layout.picture();
    Grid grid = picture.grid();
    double sourcePixelsPerRow = picture.width() * grid.x().pitch() * grid.y().pitch();
    int rows =
        (int)
            Math.min(
                (double) USUAL_BYTES / layout.rowBytes(), MAX_SOURCE_PIXELS / sourcePixelsPerRow);
    int least = Math.min(MIN_ROWS, MIN_ROWS * USUAL_BYTES / layout.rowBytes() + 1);
    return Math.min(picture.height(), Math.max(least, rows));
  }

  /** Each page is cut into bands of {@code bandHeight} rows, of which the last may have fewer. */
  public static <T> void write(
      PageLayout layout, int bandHeight, WriteOptions options, Encoder<T> encoder, Store<T> store)
      throws IOException {
    Bands<T> bands = new Bands<>(layout, bandHeight, options);
    PageLayout.RowPacker shared = layout.isSequential() ? layout.newPacker() : null;
    try {
      Workers.run(
          bands.threads, bands.threads, (worker, task) -> bands.work(shared, encoder, store));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** {@code shared} is the one packer of a sequential picture, and is null for any other. */
  private void work(PageLayout.RowPacker shared, Encoder<T> encoder, Store<T> store) {
    boolean finished = false;
    try {
      PageLayout.RowPacker packer = shared != null ? shared : layout.newPacker();
      Band band = new Band(bandHeight, layout.rowBytes());
      for (long index = fillNext(band, packer); index >= 0; index = fillNext(band, packer)) {
        deliver(index, encoder.encode(band), store);
      }
      finished = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (!finished) {
        fail();
      }
    }
  }

  /** Returns the band's number, or -1 at the end. A shared packer so gets its bands in order. */
  private long fillNext(Band band, PageLayout.RowPacker packer) {
    synchronized (packer) {
      long index = claim();
      if (index >= 0) {
        int top = (int) (index % bandsPerPage) * bandHeight;
        band.fill(
            reporting(packer),
            (int) (index / bandsPerPage),
            top,
            Math.min(bandHeight, layout.picture().height() - top));
      }
      return index;
    }
  }

  /** A band of a long chain of steps can take minutes, which Esc must not wait for. */
  private PageLayout.RowPacker reporting(PageLayout.RowPacker packer) {
    long[] last = {System.nanoTime()};
    return (page, y, into, offset) -> {
      packer.pack(page, y, into, offset);
      if (System.nanoTime() - last[0] > NANOS_BETWEEN_REPORTS) {
        report();
        last[0] = System.nanoTime();
      }
    };
  }

  private synchronized long claim() {
    while (!failed && started < total && started - stored >= 4L * threads) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Scaling was cancelled.");
      }
    }
    return failed || started == total ? -1 : started++;
  }

  private synchronized void deliver(long index, T encoded, Store<T> store) throws IOException {
    waiting.put(index, encoded);
    while (!failed && waiting.containsKey(stored)) {
      store.store(waiting.remove(stored));
      stored++;
    }
    notifyAll();
    report();
  }

  private synchronized void report() {
    if (!monitor.proceed((double) stored / total)) {
      throw new CancellationException("Scaling was cancelled.");
    }
  }

  private synchronized void fail() {
    failed = true;
    notifyAll();
  }
}
