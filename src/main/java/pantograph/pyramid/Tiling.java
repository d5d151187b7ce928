package pantograph.pyramid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import pantograph.io.common.FileKey;
import pantograph.io.common.TileSink;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.Row;
import pantograph.kernel.Workers;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** Computes the tiles of all levels for a sink, section by section and on several threads. */
final class Tiling {
  private static final int PIXELS_BETWEEN_REPORTS = 1 << 20;
  private static final int MAX_QUEUED_BYTES = 32 << 20;

  /** Keeps the contributions of sections from one run to the next. */
  interface Notes {
    void put(String name, byte[] bytes) throws IOException;

    /** Null if there is nothing of this name. */
    byte[] get(String name) throws IOException;
  }

  private final ResultLevels levels;
  private final TileSink sink;
  private final WriteOptions options;
  private final Sections sections;
  private final int firstShared;

  /** Null if the sink cannot be continued. */
  Notes notes;

  /** Whether an earlier run may have done some of the sections. */
  boolean continues;

  /** The memory to plan with. It has no bearing on the pixels. */
  double memory;

  private final AtomicInteger nextRun = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final DoubleAdder done = new DoubleAdder();
  private double toDo;
  private int first;

  /** For each section from the first of this run on, whether the sink has its own tiles. */
  private boolean[] stored;

  private boolean gathersShared;
  private TileGatherer gatherer;

  Tiling(ResultLevels levels, TileSink sink, WriteOptions options) {
    this.levels = levels;
    this.sink = sink;
    this.options = options;
    this.sections = new Sections(levels, options.get(FileKey.TILE));
    this.firstShared = sections.firstShared();
    // A file that has only some of the processors has other files beside it.
    Runtime runtime = Runtime.getRuntime();
    double share = Math.min(1, (double) options.threads / runtime.availableProcessors());
    this.memory = share * runtime.maxMemory() / 2;
  }

  /**
   * Does share {@code index}, from 0, of the sections. Unless that is the only share, the tiles
   * that lie over several sections are left to a run that has them all.
   */
  void run(int index, int shares) throws IOException {
    first = (int) ((long) sections.count() * index / shares);
    stored = new boolean[(int) (sections.count() * (index + 1L) / shares) - first];
    gathersShared = shares == 1;
    double tileBytes =
        (double) options.get(FileKey.TILE) * options.get(FileKey.TILE) * levels.bytesPerPixel();
    int threads = (int) Math.max(1, Math.min(options.threads, memory / 4 / tileBytes));
    int producers = (int) Math.max(1, Math.min(threads, memory / bytesPerSection()));
    int capacity = (int) (Math.min(MAX_QUEUED_BYTES, memory / 8) / tileBytes) + 1;
    TileQueue queue = new TileQueue(tile -> gatherer.store(tile), producers, capacity);
    gatherer = new TileGatherer(levels, options.get(FileKey.TILE), sink, queue::write);
    try {
      Workers.run(threads, stored.length, (worker, i) -> survey(i));
      for (int i = 0; i < stored.length; i++) {
        toDo += stored[i] ? 0 : (levels.last() + 1.0) * sections.get(first + i).pixels();
      }
      Workers.run(threads, threads, (worker, task) -> work(task < producers, queue));
      rethrow();
      if (gatherer.hasGaps()) {
        throw new ScalingException("Chunks of the result went missing meanwhile: run it again.");
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The unfinished tiles of all levels come to two rows of level 0's. */
  private double bytesPerSection() {
    Region section = sections.get(0);
    Picture full = levels.full();
    return 2.0
            * Math.max(options.get(FileKey.TILE), section.width)
            * options.get(FileKey.TILE)
            * levels.bytesPerPixel()
        + (double) full.raster().bytesHeldPerReader() * section.width / full.width()
        + newReduction().bytesFor(section);
  }

  private Reduction newReduction() {
    Reduction carried = CarriedReduction.of(levels);
    return carried != null
        ? carried
        : new SteppedReduction(levels, options.get(FileKey.TILE), memory / 2);
  }

  private void survey(int i) {
    report();
    stored[i] = continues && gatherer.sinkHas(sections.get(first + i), 0, firstShared);
  }

  /** The first failure is noted before the other threads can stop because of it. */
  private void work(boolean produces, TileQueue queue) {
    if (produces) {
      attempt(this::produce);
      queue.endProducing();
    }
    attempt(queue::help);
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void rethrow() {
    if (failure.get() instanceof Error) {
      throw (Error) failure.get();
    }
    if (failure.get() != null) {
      throw (RuntimeException) failure.get();
    }
  }

  private void produce() {
    Reduction reduction = newReduction();
    long length = sections.perRun();
    int end = first + stored.length;
    while (true) {
      long start = (first / length + nextRun.getAndIncrement()) * length;
      if (start >= end) {
        return;
      }
      for (int i = (int) Math.max(first, start); i < Math.min(end, start + length); i++) {
        report();
        try {
          complete(i, reduction);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  private void complete(int index, Reduction reduction) throws IOException {
    Region section = sections.get(index);
    boolean isStored = stored[index - first];
    if (isStored && gatherer.sinkHas(section, firstShared, levels.last() + 1)) {
      return;
    }
    String name = sections + "/" + index / 1000 + "/" + index;
    Contribution contribution = new Contribution(levels, section, firstShared);
    if (!isStored || !contribution.restore(notes.get(name))) {
      reduction.compute(section, new Router(contribution, !isStored));
      if (notes != null && firstShared <= levels.last()) {
        notes.put(name, contribution.toBytes());
      }
    }
    if (gathersShared) {
      contribution.passTo(gatherer);
    }
  }

  private void report() {
    double fraction = toDo == 0 ? 0 : Math.min(1, done.sum() / toDo);
    if (failure.get() != null || !options.monitor.proceed(fraction)) {
      throw new CancellationException("Scaling was cancelled.");
    }
  }

  /** Sends a section's rows where they belong, and counts the pixels of level 0 under them. */
  private final class Router implements RowSink {
    private final Contribution contribution;
    private final boolean counts;
    private double unreported;

    Router(Contribution contribution, boolean counts) {
      this.contribution = contribution;
      this.counts = counts;
    }

    @Override
    public void put(int level, Region box, int slice, int y, Row... layers) {
      (level < firstShared ? gatherer : contribution).put(level, box, slice, y, layers);
      double pixels = box.width * pixels(0) / pixels(level);
      done.add(counts ? pixels : 0);
      unreported += pixels * levels.full().grid().x().pitch() * levels.full().grid().y().pitch();
      if (unreported > PIXELS_BETWEEN_REPORTS) {
        unreported = 0;
        report();
      }
    }

    private double pixels(int level) {
      Picture picture = levels.pictures.get(level);
      return (double) picture.width() * picture.height() * picture.depth();
    }
  }
}
