package pantograph.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Collectors;
import pantograph.files.FileListener;
import pantograph.files.LazyImage;
import pantograph.files.ResultFile;
import pantograph.files.SourceFile;
import pantograph.io.Clashes;
import pantograph.io.Format;
import pantograph.io.Job;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Draft;
import pantograph.io.zarr.ZarrSource;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;
import pantograph.step.ScalingException;

/**
 * Turns inputs into results, several at once. A bad one is reported, and does not stop the others.
 */
final class Conversion {
  private final Batch batch;
  private final Request request;
  private final Batch.Listener listener;
  private final BatchProgress tally;

  /** Files share the read lock. One that needs all the memory takes the write lock. */
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  Conversion(Batch batch, Batch.Listener listener, BatchProgress tally) {
    this.batch = batch;
    this.request = batch.request;
    this.listener = listener;
    this.tally = tally;
  }

  /** One input while it is being converted. */
  private static final class Attempt {
    final Job job;
    final WriteOptions writing;
    final Warnings warnings;

    /** The results that a second try leaves alone. */
    final Set<Path> settled = new HashSet<>();

    boolean mayBeTriedAgain;
    volatile Monitor monitor;

    Attempt(Job job, WriteOptions writing, Warnings warnings) {
      this.job = job;
      this.writing = writing;
      this.warnings = warnings;
      this.monitor = writing.monitor;
    }
  }

  /** A file that runs short of memory among others gets a second try alone. */
  void convert(Job job, WriteOptions writing, boolean amongOthers) {
    Attempt attempt =
        new Attempt(job, writing, new Warnings(warning -> listener.warned(job.input, warning)));
    attempt.mayBeTriedAgain = amongOthers || writing.threads > 1;
    if (!convert(attempt, heap.readLock())) {
      attempt.mayBeTriedAgain = false;
      writing.threads = 1;
      convert(attempt, heap.writeLock());
    }
  }

  /** Returns false if it is to be tried again. */
  private boolean convert(Attempt attempt, Lock lock) {
    Job job = attempt.job;
    if (job.obstacle != null) {
      return failed(attempt, new ScalingException(job.obstacle));
    }
    if (batch.dataSets.isPart(job.input)) {
      tally.parts.incrementAndGet();
      return true;
    }
    FileListener hearing =
        FileListener.of(done -> attempt.monitor.proceed(done), attempt.warnings::add);
    lock.lock();
    try (SourceFile file = new SourceFile(job.input, job.parts, request.options, hearing)) {
      if (job.parts == null && batch.dataSets.isPart(job.input, file.file().files())) {
        tally.parts.incrementAndGet();
        return true;
      }
      Map<Path, List<LazyImage>> results = resultsOf(job, file);
      int index = 0;
      for (Map.Entry<Path, List<LazyImage>> result : results.entrySet()) {
        attempt.monitor = attempt.writing.monitor.part(index++, results.size());
        try {
          if (!batch.isCancelled() && !attempt.settled.contains(result.getKey())) {
            write(attempt, file, result.getKey(), result.getValue(), index == results.size());
          }
        } catch (RuntimeException | Error e) {
          if (!failed(attempt, e)) {
            return false;
          }
        }
        attempt.settled.add(result.getKey());
      }
      return true;
    } catch (RuntimeException | Error e) {
      return failed(attempt, e);
    } finally {
      lock.unlock();
    }
  }

  /** After a killed run, the next has one of the two keys. */
  private static void sweep(Path result) {
    try {
      Draft.sweepFiles(Collections.singleton(result));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean failed(Attempt attempt, Throwable failure) {
    boolean shortOfMemory =
        failure instanceof OutOfMemoryError
            || (failure instanceof ScalingException
                && ((ScalingException) failure).kind() == ScalingException.Kind.OUT_OF_MEMORY);
    if (shortOfMemory && attempt.mayBeTriedAgain) {
      return false;
    }
    if (!batch.isCancelled()) {
      tally.failed.incrementAndGet();
      listener.failed(attempt.job.input, Failures.describe(failure));
    }
    return true;
  }

  /** In a folder each series has a result of its own, but a plate that can stay one does. */
  private Map<Path, List<LazyImage>> resultsOf(Job job, SourceFile file) {
    boolean apart =
        !batch.hasOneResult
            && file.hasSeveralSeries()
            && !request.get(FileKey.IN_PLACE)
            && !(job.format == Format.OME_ZARR && ZarrSource.isPlate(job.input));
    List<NamedImage> all = file.file().images();
    int digits = Integer.toString(all.get(all.size() - 1).number).length();
    Map<Path, List<LazyImage>> results = new LinkedHashMap<>();
    for (LazyImage image : file.images()) {
      Path result = apart ? Listing.ofSeries(job, image.stored().number, digits) : job.result;
      results
          .computeIfAbsent(result, absent -> new ArrayList<>())
          .add(request.applyTo(image, job.input));
    }
    return results;
  }

  private void write(
      Attempt attempt, SourceFile file, Path path, List<LazyImage> images, boolean isLast) {
    Job job = new Job(attempt.job.input, path, attempt.job.format, null);
    if (!path.equals(attempt.job.result)) {
      batch.clashes.requireFree(job);
      if (batch.isDone(job)) {
        tally.doneBefore.incrementAndGet();
        return;
      }
      if (!request.get(FileKey.DRY_RUN)
          && request.options.has(FileKey.RESUME) != request.options.has(FileKey.OVERWRITE)) {
        sweep(path);
      }
    }
    if (file.file().files().size() > 1 && attempt.job.parts == null) {
      new Clashes(file.file().files()).requireFree(job);
    }
    FileOptions options =
        batch.isStale(path) ? request.options.with(FileKey.OVERWRITE, true) : request.options;
    // The writer of an OME-Zarr looks at its folder, and knows more ways out.
    boolean isLookedAt =
        job.format == Format.OME_ZARR
            && Files.isDirectory(path)
            && (!options.get(FileKey.DRY_RUN) || options.get(FileKey.RESUME));
    if (!options.get(FileKey.OVERWRITE)
        && !options.get(FileKey.IN_PLACE)
        && !isLookedAt
        && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new ScalingException(
          String.format(
              "The result %1$s exists; choose %2$soverwrite to replace it, or %2$sresume to keep it.",
              path, request.optionPrefix));
    }
    WriteOptions writing = attempt.writing.copy();
    writing.computed = isLast ? writing.computed : () -> {};
    List<List<Picture>> planned = new ResultFile(path, job.format, options).write(images, writing);
    tally.written.incrementAndGet();
    if (options.get(FileKey.DRY_RUN)) {
      listener.planned(
          job.input,
          path,
          planned.stream().map(ImageSummary::ofResult).collect(Collectors.toList()));
    } else {
      listener.written(path);
    }
  }
}
