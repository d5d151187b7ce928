package pantograph.kernel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/**
 * Computes whole planes of a raster on several threads: small planes by plane, large ones by band.
 * It keeps its readers, so tables and scratch are made once. One call may run at a time.
 */
public final class Renderer {
  /** Less work than this many pixels is not worth waking a thread for. */
  private static final int MIN_TASK_PIXELS = 1 << 16;

  private static final int PIXELS_BETWEEN_REPORTS = 1 << 20;
  private static final int TASKS_PER_THREAD = 4;

  private final Raster raster;
  private final long workPerRow;
  private final RowReader[] readers;

  /** {@code sourcePixels} is roughly how many source pixels one result plane draws on. */
  public Renderer(Raster raster, long sourcePixels, int threads) {
    this.raster = raster;
    this.workPerRow = Math.max(raster.width(), sourcePixels / raster.height());
    this.readers = new RowReader[threads];
  }

  /** The first plane of a raster, computed on the calling thread. */
  public static Pixels render(Raster raster) {
    Plane plane = Plane.allocate(raster);
    new Renderer(raster, 0, 1).render(0, 1, number -> plane, Monitor.NONE);
    return plane.pixels();
  }

  /**
   * Computes {@code count} planes from number {@code first} on, each into the target of its number.
   *
   * @throws CancellationException if the monitor says so
   */
  public void render(int first, int count, IntFunction<Plane> targets, Monitor monitor) {
    int height = raster.height();
    double worthwhile = (double) workPerRow * height * count / MIN_TASK_PIXELS;
    int threads = (int) Math.max(1, Math.min(readers.length, worthwhile));
    int bands =
        threads == 1 || raster.isSequential()
            ? 1
            : Math.min(height, (threads * TASKS_PER_THREAD - 1) / count + 1);
    AtomicLong rowsDone = new AtomicLong();
    int rowsBetweenReports = (int) Math.max(1, PIXELS_BETWEEN_REPORTS / workPerRow);
    Workers.run(
        Math.min(threads, count * bands),
        count * bands,
        (worker, task) -> {
          int plane = first + task / bands;
          long band = task % bands;
          int end = (int) ((band + 1) * height / bands);
          Plane target = targets.apply(plane);
          for (int y = (int) (band * height / bands); y < end; ) {
            int rows = Math.min(rowsBetweenReports, end - y);
            renderRows(reader(worker), plane, y, y + rows, target);
            y += rows;
            if (!monitor.proceed((double) rowsDone.addAndGet(rows) / height / count)) {
              throw new CancellationException("Scaling was cancelled.");
            }
          }
        });
  }

  private RowReader reader(int worker) {
    if (readers[worker] == null) {
      readers[worker] = raster.open(0, raster.width());
    }
    return readers[worker];
  }

  private static void renderRows(RowReader reader, int plane, int from, int to, Plane target) {
    for (int y = from; y < to; y++) {
      reader.read(plane, y, target.pixels(), target.indexOf(0, y));
    }
  }
}
