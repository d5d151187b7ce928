package pantograph.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import pantograph.io.Format;
import pantograph.io.common.AtomicFile;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.zarr.ZarrSink;
import pantograph.kernel.Monitor;
import pantograph.pyramid.PyramidPlan;
import pantograph.step.ScalingException;

/** A request that has been checked, and the running of it. A bad file does not stop the others. */
public final class Batch {
  private static final int MILLISECONDS_BETWEEN_REPORTS = 200;

  /** Hears how a batch goes. Only {@link #proceed} is called on the thread that runs the batch. */
  public interface Listener {
    void written(Path result);

    void failed(Path input, String cause);

    /** The result was written, but may not be what was meant. */
    void warned(Path input, String doubt);

    /** Called a few times a second; returns false to cancel. */
    boolean proceed(BatchProgress tally);
  }

  private final Request request;
  private final List<Job> jobs = new ArrayList<>();
  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private final int images;
  private final int passedOver;
  private final boolean sharesOneImage;
  private int doneBefore;
  private volatile boolean cancelled;

  /** Lists the files. A request that is wrong as a whole is refused, and nothing is written. */
  public Batch(Request request) {
    if (request.get(FileKey.OVERWRITE) && request.get(FileKey.RESUME)) {
      throw new ScalingException(
          String.format(
              "Choose one of %1$soverwrite and %1$sresume: they contradict each other.",
              request.optionPrefix));
    }
    this.request = request;
    Listing listing = new Listing(request);
    images = listing.jobs().size();
    listing.jobs().stream()
        .filter(job -> job.format != null)
        .forEach(job -> formats.add(job.format));
    if (!formats.isEmpty()) {
      Format.requireApplicable(request.options, formats);
    }
    passedOver = listing.passedOver();
    sharesOneImage =
        request.pyramid != null && request.get(FileKey.SHARD).count > 1 && listing.isOneFile();
    if (request.pyramid != null) {
      requirePyramidsFit();
    }
    for (Job job : Clashes.check(listing.jobs())) {
      if (sharesOneImage) {
        job.share = request.get(FileKey.SHARD);
      } else if (!request.get(FileKey.SHARD).contains(request.output.relativize(job.result))) {
        continue;
      }
      // An OME-Zarr that is named by itself is checked against its source and keys.
      if (request.get(FileKey.RESUME)
          && (job.format == Format.OME_ZARR
              ? !listing.isOneFile() && ZarrSink.isWhole(job.result)
              : Files.isRegularFile(job.result))) {
        doneBefore++;
      } else {
        jobs.add(job);
      }
    }
  }

  private void requirePyramidsFit() {
    formats.forEach(format -> PyramidPlan.requireFit(request.pyramid, format));
    if (sharesOneImage && !formats.contains(Format.OME_ZARR)) {
      throw new ScalingException(
          "Several tasks cannot write one OME-TIFF: write OME-Zarr (.ome.zarr), or leave out --shard.");
    }
    if (sharesOneImage && request.get(FileKey.OVERWRITE)) {
      throw new ScalingException(
          "With --overwrite each task would delete the work of the others: remove "
              + request.output
              + " before they start.");
    }
  }

  /** Whether this batch does only a share of one result, and so leaves that unfinished. */
  public boolean sharesOneImage() {
    return sharesOneImage;
  }

  /** The number of files that are still to do. */
  public int size() {
    return jobs.size();
  }

  /** The files that are still to do. */
  public List<Path> inputs() {
    return jobs.stream().map(job -> job.input).collect(Collectors.toList());
  }

  /** The formats of the results. */
  public Set<Format> formats() {
    return Collections.unmodifiableSet(formats);
  }

  /** How many of the files that are still to do have a result in their way. */
  public long existingResults() {
    return jobs.stream().filter(job -> job.format != null && Files.exists(job.result)).count();
  }

  /** Refuses folders with nothing to scale, which is more likely a mistake than a success. */
  public void requireImages() {
    if (images == 0) {
      throw new ScalingException(
          "There is no image in "
              + request.inputs.get(0)
              + (request.get(FileKey.RECURSIVE) ? "." : ", not counting subfolders."));
    }
  }

  /** Shares the threads out among the files. Cancelling throws a CancellationException. */
  public BatchProgress run(int threads, Listener listener) throws IOException {
    requireImages();
    List<Path> results = new ArrayList<>();
    jobs.forEach(job -> results.add(job.result));
    AtomicFile.sweep(results);
    BatchProgress tally = new BatchProgress(jobs, doneBefore, passedOver);
    Conversion conversion = new Conversion(request, listener);
    int atOnce = Math.max(1, Math.min(threads, jobs.size()));
    ExecutorService workers =
        Turns.start(
            jobs.size(),
            atOnce,
            (index, endTurn) -> {
              Job job = jobs.get(index);
              // The last files take over the processors of the workers that have run out of files.
              int share = threads / Math.min(atOnce, jobs.size() - index);
              Monitor monitor =
                  fraction -> {
                    tally.advance(job, fraction);
                    return !cancelled;
                  };
              Work work = () -> conversion.convert(job, share, atOnce > 1, monitor, endTurn);
              attempt(job, work, tally, listener);
            });
    try {
      while (!workers.awaitTermination(MILLISECONDS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS)) {
        cancelled = cancelled || !listener.proceed(tally);
      }
    } catch (InterruptedException e) {
      cancelled = true;
      Thread.currentThread().interrupt();
    }
    if (cancelled) {
      throw new CancellationException("Scaling was cancelled.");
    }
    return tally;
  }

  private interface Work {
    void run() throws IOException;
  }

  private void attempt(Job job, Work work, BatchProgress tally, Listener listener) {
    if (cancelled) {
      return;
    }
    try {
      if (job.obstacle != null) {
        throw new ScalingException(job.obstacle);
      }
      // The writer of an OME-Zarr looks at its folder, and knows more ways out.
      if (!request.get(FileKey.OVERWRITE)
          && Files.exists(job.result, LinkOption.NOFOLLOW_LINKS)
          && !(job.format == Format.OME_ZARR && Files.isDirectory(job.result))) {
        throw new ScalingException(
            String.format(
                "The result %1$s exists; choose %2$soverwrite to replace it, or %2$sresume to keep it.",
                job.result, request.optionPrefix));
      }
      work.run();
      tally.written.incrementAndGet();
      listener.written(job.result);
    } catch (IOException | RuntimeException | Error e) {
      if (!cancelled) {
        tally.failed.incrementAndGet();
        listener.failed(job.input, Failures.describe(e));
      }
    } finally {
      tally.leave(job);
    }
  }
}
