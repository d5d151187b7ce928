package pantograph.batch;

import java.io.IOException;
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

/** Turns one input into its results. A bad one is reported, and does not stop the others. */
final class Conversion {
  private final Batch batch;
  private final Request request;
  private final Batch.Listener listener;
  private final BatchProgress tally;
  private final Job job;
  private final WriteOptions writing;
  private final Warnings warnings;

  /** The results that a second try leaves alone. */
  private final Set<Path> settled = new HashSet<>();

  /** Guards the other files of its data set. Null if there are none. */
  private Clashes withParts;

  private boolean mayBeTriedAgain;
  private volatile Monitor monitor;

  Conversion(
      Batch batch, Batch.Listener listener, BatchProgress tally, Job job, WriteOptions writing) {
    this.batch = batch;
    this.request = batch.request;
    this.listener = listener;
    this.tally = tally;
    this.job = job;
    this.writing = writing;
    this.warnings = new Warnings(warning -> listener.warned(job.input, warning));
    this.monitor = writing.monitor;
  }

  /** A file that runs short of memory among others gets a second try alone. */
  void run(boolean amongOthers) {
    mayBeTriedAgain = amongOthers || writing.threads > 1;
    if (!convert(batch.heap.readLock())) {
      mayBeTriedAgain = false;
      writing.threads = 1;
      convert(batch.heap.writeLock());
    }
  }

  /** Returns false if it is to be tried again. */
  private boolean convert(Lock lock) {
    if (job.obstacle != null) {
      return failed(new ScalingException(job.obstacle));
    }
    if (batch.dataSets.isPart(job.input)) {
      tally.parts.incrementAndGet();
      return true;
    }
    FileListener hearing = FileListener.of(done -> monitor.proceed(done), warnings::add);
    lock.lock();
    try (SourceFile file = new SourceFile(job.input, job.parts, request.options, hearing)) {
      Set<Path> files = file.file().files();
      if (job.parts == null && batch.dataSets.isPart(job.input, files)) {
        tally.parts.incrementAndGet();
        return true;
      }
      withParts = job.parts == null && files.size() > 1 ? new Clashes(files) : null;
      Map<Path, List<LazyImage>> results = resultsOf(file);
      int index = 0;
      for (Map.Entry<Path, List<LazyImage>> result : results.entrySet()) {
        monitor = writing.monitor.part(index++, results.size());
        try {
          if (!batch.isCancelled() && !settled.contains(result.getKey())) {
            write(result.getKey(), result.getValue(), index == results.size());
          }
        } catch (IOException | RuntimeException | Error e) {
          if (!failed(e)) {
            return false;
          }
        }
        settled.add(result.getKey());
      }
      return true;
    } catch (RuntimeException | Error e) {
      return failed(e);
    } finally {
      lock.unlock();
    }
  }

  private boolean failed(Throwable failure) {
    boolean shortOfMemory =
        failure instanceof OutOfMemoryError
            || (failure instanceof ScalingException
                && ((ScalingException) failure).kind() == ScalingException.Kind.OUT_OF_MEMORY);
    if (shortOfMemory && mayBeTriedAgain) {
      return false;
    }
    if (!batch.isCancelled()) {
      tally.failed.incrementAndGet();
      listener.failed(job.input, Failures.describe(failure));
    }
    return true;
  }

  /** In a folder each series has a result of its own, but a plate that can stay one does. */
  private Map<Path, List<LazyImage>> resultsOf(SourceFile file) {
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

  private void write(Path path, List<LazyImage> images, boolean isLast) throws IOException {
    Job result = new Job(job.input, path, job.format, null);
    if (!path.equals(job.result)) {
      batch.clashes.requireFree(result);
      if (batch.isDone(result)) {
        tally.doneBefore.incrementAndGet();
        return;
      }
      // After a killed run, the next has one of the two keys.
      if (!request.get(FileKey.DRY_RUN)
          && request.options.has(FileKey.RESUME) != request.options.has(FileKey.OVERWRITE)) {
        Draft.sweepFiles(Collections.singleton(path));
      }
    }
    if (withParts != null) {
      withParts.requireFree(result);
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
    WriteOptions own = writing.copy();
    own.computed = isLast ? writing.computed : () -> {};
    List<List<Picture>> planned = new ResultFile(path, job.format, options).write(images, own);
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
