package pantograph.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import pantograph.kernel.work.Box;
import pantograph.kernel.work.Scheduler;

/**
 * Computes whole planes of a raster on several threads: small planes by plane, large ones by band.
 * It keeps its readers, so tables and scratch are made once. One call may run at a time.
 */
public final class Renderer {
  /** Less work than this many pixels is not worth waking a thread for. */
  private static final int MIN_BAND_PIXELS = 1 << 16;

  private static final int BANDS_PER_THREAD = 4;
  private static final int PIXELS_BETWEEN_COUNTS = 1 << 16;

  private final Raster raster;
  private final long workPerRow;
  private final RowReader[] readers;

  /** {@code sourcePixels} is roughly how many source pixels one result plane draws on. */
  public Renderer(Raster raster, long sourcePixels, int threads) {
    this.raster = raster;
    this.workPerRow = Math.max(raster.width(), sourcePixels / raster.height());
    this.readers = new RowReader[threads];
  }

  /** One plane of a raster, computed on the calling thread. */
  public static Plane render(Raster raster, int number) {
    return new Renderer(raster, 0, 1).render(number, Monitor.NONE);
  }

  /** The pixels of a raster's first plane, computed on the calling thread. */
  public static Pixels render(Raster raster) {
    return render(raster, 0).pixels();
  }

  /** Computes one plane into a new array. */
  public Plane render(int number, Monitor monitor) {
    Plane plane = Plane.allocate(raster);
    render(number, 1, same -> plane, monitor);
    return plane;
  }

  /**
   * Computes {@code count} planes from number {@code first} on, each into the target of its number.
   *
   * @throws CancellationException if the monitor says so
   */
  public void render(int first, int count, IntFunction<Plane> targets, Monitor monitor) {
    int height = raster.height();
    double work = (double) workPerRow * height * count;
    int threads = (int) Math.max(1, Math.min(readers.length, work / MIN_BAND_PIXELS));
    int bands =
        threads == 1 || raster.isSequential() ? 1 : Box.parts(threads * BANDS_PER_THREAD, count);
    Box band = Box.shape(1, Box.parts(height, bands), 1, 1);
    Box all = Box.shape(1, height, 1, 1).with(Box.Z, first, count);
    AtomicInteger taken = new AtomicInteger();
    new Scheduler<RuntimeException>(
            (int) Math.min(threads, all.count(band)), monitor::proceed, work)
        .run(
            all.split(band),
            () -> {
              int own = taken.getAndIncrement();
              return (box, turn) -> render(reader(own), box, targets.apply(box.front), turn);
            });
  }

  private RowReader reader(int worker) {
    if (readers[worker] == null) {
      readers[worker] = raster.open(0, raster.width());
    }
    return readers[worker];
  }

  private void render(RowReader reader, Box band, Plane target, Scheduler<?>.Turn turn) {
    int step = (int) Math.max(1, PIXELS_BETWEEN_COUNTS / workPerRow);
    for (int y = band.top; y < band.end(Box.Y); ) {
      int rows = Math.min(step, band.end(Box.Y) - y);
      for (int end = y + rows; y < end; y++) {
        reader.read(band.front, y, target.pixels(), target.indexOf(0, y));
      }
      turn.advance((double) rows * workPerRow);
    }
  }
}
