package pantograph.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pantograph.io.Clashes;
import pantograph.io.Format;
import pantograph.io.Job;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.Task;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Draft;
import pantograph.io.zarr.ZarrWriter;
import pantograph.kernel.work.Scheduler;
import pantograph.pyramid.PyramidPlan;
import pantograph.step.ScalingException;
import pantograph.warning.Warning;

/** A request that has been checked, and the running of it. A bad file does not stop the others. */
public final class Batch {
  private static final int MILLISECONDS_BETWEEN_REPORTS = 200;

  /** Hears how a batch goes. Only {@link #proceed} is called on the thread that runs the batch. */
  public interface Listener {
    void written(Path result);

    void failed(Path input, String cause);

    /** The result was written, but may not be what was meant. */
    void warned(Path input, Warning warning);

    /** Called a few times a second; returns false to cancel. */
    boolean proceed(BatchProgress tally);
  }

  private final Request request;
  private final List<Job> jobs = new ArrayList<>();
  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private final int images;
  private final int passedOver;
  private final boolean sharesOneImage;
  private final boolean makesFolderLikeAFile;
  private final Replacements replacements;

  /** Results that an earlier run set out to replace, and that this one replaces in its stead. */
  private final Set<Job> stale = new HashSet<>();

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
        request.pyramid != null && request.get(FileKey.TASK).count > 1 && listing.isOneFile();
    if (request.pyramid != null) {
      requirePyramidsFit();
    }
    makesFolderLikeAFile =
        !listing.isOneFile()
            && !Files.exists(request.output)
            && request.output.toString().matches("(?s).*\\w\\.\\p{Alpha}\\p{Alnum}{1,4}");
    replacements =
        new Replacements(
            listing.isOneFile() ? request.output.toAbsolutePath().getParent() : request.output,
            request.content());
    try {
      chooseJobs(listing);
    } catch (IOException e) {
      throw new ScalingException(Failures.describe(e), e);
    }
  }

  private void chooseJobs(Listing listing) throws IOException {
    boolean resumes = request.get(FileKey.RESUME);
    Predicate<Path> isStale = resumes ? replacements.stale() : result -> false;
    for (Job job : Clashes.check(listing.jobs())) {
      if (!sharesOneImage
          && !request.get(FileKey.TASK).contains(request.output.relativize(job.result))) {
        continue;
      }
      // An OME-Zarr that is named by itself is checked against its source and keys.
      boolean done =
          resumes
              && (job.format == Format.OME_ZARR
                  ? !listing.isOneFile() && ZarrWriter.isWhole(job.result)
                  : Files.isRegularFile(job.result));
      if (!sharesOneImage && isStale.test(job.result)) {
        stale.add(job);
        done = false;
      }
      if (done) {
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
          "Several tasks cannot write one OME-TIFF: write OME-Zarr (.ome.zarr), or leave out --task.");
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

  /** Whether {@code resume} would go on from where a cancelled run of this batch stopped. */
  public boolean canResume() {
    return !request.get(FileKey.OVERWRITE) || jobs.size() > 1 || formats.contains(Format.OME_ZARR);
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
    Draft.sweepFiles(results);
    if (request.get(FileKey.OVERWRITE)) {
      replacements.begin(results);
    }
    if (makesFolderLikeAFile) {
      listener.warned(
          request.output,
          new Warning(
              Warning.Kind.ASSUMED,
              "No format that can be written has this ending, so it is taken as a folder for the results. A file's name ends in "
                  + Format.list(any -> true, any -> "." + any.ending())
                  + "."));
    }
    BatchProgress tally = new BatchProgress(jobs, doneBefore, passedOver);
    FutureTask<Void> work = new FutureTask<>(() -> convertAll(threads, tally, listener), null);
    Scheduler.POOL.execute(work);
    await(work, () -> listener.proceed(tally));
    replacements.end(cancelled ? canResume() : tally.written.get() > 0);
    if (cancelled) {
      throw Scheduler.cancelled();
    }
    return tally;
  }

  private void await(Future<Void> work, BooleanSupplier proceed) {
    boolean interrupted = false;
    while (!work.isDone()) {
      try {
        work.get(MILLISECONDS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        cancelled = cancelled || !proceed.getAsBoolean();
      } catch (InterruptedException e) {
        cancelled = true;
        interrupted = true;
      } catch (ExecutionException e) {
        throw new ScalingException(Failures.describe(e), e);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A file that only waits for the disk hands its processor to the next, on a spare thread. */
  private void convertAll(int threads, BatchProgress tally, Listener listener) {
    Conversion conversion = new Conversion(request, listener);
    int atOnce = Math.max(1, Math.min(threads, jobs.size()));
    Semaphore processors = new Semaphore(atOnce);
    AtomicInteger started = new AtomicInteger();
    Scheduler.Worker<Job, RuntimeException> worker =
        (any, turn) -> {
          processors.acquireUninterruptibly();
          AtomicInteger held = new AtomicInteger(1);
          int index = started.getAndIncrement();
          Job job = jobs.get(index);
          WriteOptions writing = new WriteOptions();
          // The last files take over the processors of the workers that have run out of files.
          writing.threads = threads / Math.min(atOnce, jobs.size() - index);
          writing.task = sharesOneImage ? request.get(FileKey.TASK) : Task.ALL;
          writing.computed = () -> processors.release(held.getAndSet(0));
          writing.monitor =
              fraction -> {
                tally.advance(job, fraction);
                return !cancelled;
              };
          FileOptions options =
              stale.contains(job) ? request.options.with(FileKey.OVERWRITE, true) : request.options;
          try {
            attempt(
                job,
                options,
                () -> conversion.convert(job, options, writing, atOnce > 1),
                tally,
                listener);
          } finally {
            writing.computed.run();
          }
        };
    new Scheduler<RuntimeException>(2 * atOnce - 1).run(jobs, () -> worker);
  }

  private void attempt(
      Job job, FileOptions options, Runnable work, BatchProgress tally, Listener listener) {
    if (cancelled) {
      return;
    }
    try {
      if (job.obstacle != null) {
        throw new ScalingException(job.obstacle);
      }
      // The writer of an OME-Zarr looks at its folder, and knows more ways out.
      if (!options.get(FileKey.OVERWRITE)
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
    } catch (RuntimeException | Error e) {
      if (!cancelled) {
        tally.failed.incrementAndGet();
        listener.failed(job.input, Failures.describe(e));
      }
    } finally {
      tally.leave(job);
    }
  }
}
