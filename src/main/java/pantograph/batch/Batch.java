package pantograph.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pantograph.io.Clashes;
import pantograph.io.Format;
import pantograph.io.Job;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.Task;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Disk;
import pantograph.io.publish.Draft;
import pantograph.io.zarr.ResultFolder;
import pantograph.io.zarr.ZarrSource;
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

    /** Takes the place of {@link #written} in a dry run. */
    void planned(Path input, Path result, List<ImageSummary> images);

    void failed(Path input, String cause);

    /** The result was written, but may not be what was meant. */
    void warned(Path input, Warning warning);

    /** Called a few times a second; returns false to cancel. */
    boolean proceed(BatchProgress tally);
  }

  final Request request;

  /** Whether the user named the one result, and not a folder. */
  final boolean hasOneResult;

  final Clashes clashes;
  public final DataSets dataSets;

  /** Files share the read lock. One that needs all the memory takes the write lock. */
  final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  private final Listing listing;
  private final List<Job> jobs = new ArrayList<>();
  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private final boolean sharesOneImage;
  private final boolean makesFolderLikeAFile;
  private final Replacements replacements;

  /** Results that an earlier run set out to replace, and that this one replaces in its stead. */
  private Predicate<Path> stale = result -> false;

  private int doneBefore;
  private volatile boolean cancelled;

  /** Lists the files. A request that is wrong as a whole is refused, and nothing is written. */
  public Batch(Request request) {
    request.requireConsistent();
    this.request = request;
    listing = new Listing(request);
    hasOneResult = listing.isOneFile();
    List<Path> files = new ArrayList<>();
    listing.jobs.forEach(job -> files.addAll(job.files()));
    clashes = new Clashes(files);
    dataSets = new DataSets(listing.jobs, request.options);
    listing.jobs.stream().map(job -> job.format).filter(Objects::nonNull).forEach(formats::add);
    if (!formats.isEmpty()) {
      Format.requireApplicable(request.options, formats);
    }
    boolean staysPlate =
        formats.contains(Format.OME_ZARR) && ZarrSource.isPlate(request.inputs.get(0));
    sharesOneImage =
        request.get(FileKey.TASK).count > 1
            && hasOneResult
            && (request.pyramid != null || staysPlate);
    requireFit();
    makesFolderLikeAFile =
        !hasOneResult
            && !Files.exists(request.output)
            && request.output.toString().matches("(?s).*\\w\\.\\p{Alpha}\\p{Alnum}{1,4}");
    replacements =
        new Replacements(
            hasOneResult ? request.output.toAbsolutePath().getParent() : request.output,
            request.content());
    try {
      chooseJobs();
    } catch (IOException e) {
      throw new ScalingException(Failures.describe(e), e);
    }
  }

  private void chooseJobs() throws IOException {
    boolean inPlace = request.get(FileKey.IN_PLACE);
    if (request.get(FileKey.RESUME) && !sharesOneImage && !inPlace) {
      stale = replacements.stale();
    }
    for (Job job : inPlace ? listing.jobs : clashes.check(listing.jobs)) {
      Path name = inPlace ? job.result.getFileName() : request.output.relativize(job.result);
      if (!sharesOneImage && !request.get(FileKey.TASK).contains(name)) {
        continue;
      }
      if (!inPlace && isDone(job)) {
        doneBefore++;
      } else {
        jobs.add(job);
      }
    }
  }

  /** An OME-Zarr that is named by itself is checked against its source and keys. */
  boolean isDone(Job job) {
    return request.get(FileKey.RESUME)
        && (job.format == Format.OME_ZARR
            ? !hasOneResult && ResultFolder.isWhole(job.result)
            : Files.isRegularFile(job.result))
        && !isStale(job.result);
  }

  boolean isStale(Path result) {
    return stale.test(result);
  }

  boolean isCancelled() {
    return cancelled;
  }

  private void requireFit() {
    if (request.pyramid != null) {
      formats.forEach(format -> PyramidPlan.requireFit(request.pyramid, format));
    }
    if (sharesOneImage && !formats.contains(Format.OME_ZARR)) {
      throw new ScalingException(
          "Several tasks cannot write one OME-TIFF: write OME-Zarr (.ome.zarr), or leave out --task.");
    }
    if (sharesOneImage && request.get(FileKey.OVERWRITE)) {
      throw new ScalingException(
          "With --overwrite each task would delete the work of the others: "
              + (request.get(FileKey.IN_PLACE)
                  ? "replace the levels in one run."
                  : "remove " + request.output + " before they start."));
    }
  }

  /** Whether this batch does only a share of one result, and so leaves that unfinished. */
  public boolean sharesOneImage() {
    return sharesOneImage;
  }

  /** Whether {@code resume} would go on from where a cancelled run of this batch stopped. */
  public boolean canResume() {
    return !request.get(FileKey.OVERWRITE) || !hasOneResult || formats.contains(Format.OME_ZARR);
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
    if (listing.jobs.isEmpty()) {
      throw new ScalingException(
          "There is no image in "
              + request.inputs.get(0)
              + (request.get(FileKey.RECURSIVE) ? "." : ", not counting subfolders."));
    }
  }

  /** Shares the threads out among the files. Cancelling throws a CancellationException. */
  public BatchProgress run(int threads, Listener listener) throws IOException {
    requireImages();
    boolean writesFiles = !request.get(FileKey.DRY_RUN) && !request.get(FileKey.IN_PLACE);
    Set<Path> results = jobs.stream().map(job -> job.result).collect(Collectors.toSet());
    if (writesFiles) {
      Draft.sweepFiles(results);
    }
    if (writesFiles && request.get(FileKey.OVERWRITE)) {
      replacements.begin(hasOneResult ? results : withTheirSeries(results));
    }
    if (makesFolderLikeAFile) {
      String sentence =
          "No format that can be written has this ending, so it is taken as a folder for the results. A file's name ends in "
              + Format.list(any -> true, any -> "." + any.ending())
              + ".";
      listener.warned(request.output, new Warning(Warning.Kind.ASSUMED, sentence));
    }
    BatchProgress tally = new BatchProgress(jobs, doneBefore, listing.passedOver);
    tally.isDryRun = request.get(FileKey.DRY_RUN);
    FutureTask<Void> work = new FutureTask<>(() -> convertAll(threads, tally, listener), null);
    Scheduler.POOL.execute(work);
    await(work, () -> listener.proceed(tally));
    if (writesFiles) {
      replacements.end(cancelled ? canResume() : tally.written.get() > 0);
    }
    if (cancelled) {
      throw Scheduler.cancelled();
    }
    return tally;
  }

  /** Which inputs have several series is not known yet, so the names of the old results tell. */
  private static Set<Path> withTheirSeries(Set<Path> results) throws IOException {
    Set<Path> all = new HashSet<>(results);
    for (Path folder : results.stream().map(Path::getParent).collect(Collectors.toSet())) {
      Disk.list(folder, "").stream()
          .filter(file -> results.contains(Listing.withoutSeries(file)))
          .forEach(all::add);
    }
    return all;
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
          try {
            if (!cancelled) {
              new Conversion(this, listener, tally, job, writing).run(atOnce > 1);
            }
          } finally {
            tally.leave(job);
            writing.computed.run();
          }
        };
    new Scheduler<RuntimeException>(2 * atOnce - 1).run(jobs, () -> worker);
  }
}
