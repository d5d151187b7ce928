package pantograph.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.UnaryOperator;
import pantograph.io.Format;
import pantograph.io.ImageFile;
import pantograph.io.common.AtomicFile;
import pantograph.io.common.CalibratedValues;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.Pages;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.Monitor;
import pantograph.picture.LabelMark;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.pyramid.TiledResult;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.family.Trait;

/** Turns inputs into results, several at once: each is a file's source, the steps, and a sink. */
final class Conversion {
  private final Request request;
  private final Batch.Listener listener;

  /** Files share the read lock. One that needs all the memory takes the write lock. */
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  Conversion(Request request, Batch.Listener listener) {
    this.request = request;
    this.listener = listener;
  }

  /**
   * A file that runs short of memory among others gets a second try alone. {@code computed} may be
   * called when nothing is left but to wait for the disk.
   */
  void convert(Job job, int threads, boolean amongOthers, Monitor monitor, Runnable computed)
      throws IOException {
    try {
      convert(job, threads, monitor, computed, heap.readLock());
    } catch (OutOfMemoryError | ScalingException e) {
      boolean shortOfMemory =
          e instanceof OutOfMemoryError
              || ((ScalingException) e).kind() == ScalingException.Kind.OUT_OF_MEMORY;
      if (!shortOfMemory || (!amongOthers && threads == 1)) {
        throw e;
      }
      convert(job, 1, monitor, computed, heap.writeLock());
    }
  }

  private void convert(Job job, int threads, Monitor monitor, Runnable computed, Lock lock)
      throws IOException {
    Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    WriteOptions options = new WriteOptions();
    options.chosen = request.options;
    options.threads = Chain.last(request.steps, Keys.THREADS, threads);
    options.monitor = monitor;
    options.warnings = warnings::add;
    lock.lock();
    try (ImageFile file = ImageFile.open(job.input, request.options, warnings::add)) {
      if (job.format.isTiled()) {
        writeTiled(job, file, options);
      } else {
        write(job, scaledPages(file, job.format, options), options, computed);
      }
    } finally {
      lock.unlock();
    }
    warnings.forEach(warning -> listener.warned(job.input, warning));
  }

  private Picture read(ImageFile file, int page, WriteOptions options) {
    Picture source = file.read(page);
    if (source.description().annotation(LabelMark.class) != null
        && request.steps.stream().anyMatch(step -> step.family().has(Trait.MIXES_VALUES, step))) {
      options.warnings.accept(
          "It is marked as a label image, and mixing its values invents labels. Use the method labels.");
    }
    return source.watchedBy(options.monitor);
  }

  private Pages scaledPages(ImageFile file, Format format, WriteOptions options) {
    return new Pages() {
      @Override
      public int count() {
        return file.pageCount();
      }

      @Override
      public Picture get(int index) {
        UnaryOperator<Picture> steps =
            picture -> Chain.apply(picture, request.steps, Long.MAX_VALUE);
        Picture source = read(file, index, options);
        Picture result = request.options.plan(source, steps);
        if (format.isTiled() && CalibratedValues.differFromStored(result)) {
          // The OME formats hold no value calibration. As in a pyramid, it is applied to the
          // source.
          result = request.options.plan(CalibratedValues.of(source), steps);
        }
        if (result.resolutionIsGuessed()) {
          options.warnings.accept(
              "It states no resolution, or only the placeholder of 72 dpi, so "
                  + Keys.ASSUME.defaultText()
                  + " dpi was assumed; give the true one with assume=.");
        }
        return result;
      }
    };
  }

  private void write(Job job, Pages pages, WriteOptions options, Runnable computed) {
    try (AtomicFile result = new AtomicFile(job.result)) {
      job.format.write(pages, result.path(), options);
      computed.run();
      result.publish(request.get(FileKey.OVERWRITE));
    } catch (IOException e) {
      throw unwritable(job.result, e);
    }
  }

  private void writeTiled(Job job, ImageFile file, WriteOptions options) throws IOException {
    if (file.pageCount() > 1) {
      throw Failures.cannotHold(
          "The format " + job.format,
          "the " + file.pageCount() + " unlike pages of this file",
          "save them as separate files first");
    }
    ResultLevels levels =
        request.pyramid == null
            ? ResultLevels.single(scaledPages(file, job.format, options).get(0))
            : ResultLevels.of(
                PyramidPlan.forFile(
                    read(file, 0, options), request.pyramid, job.format, request.options));
    TiledResult result = new TiledResult(job.result, job.format);
    result.overwrite = request.get(FileKey.OVERWRITE);
    result.resume = request.get(FileKey.RESUME);
    result.share = job.share.index - 1;
    result.shares = job.share.count;
    result.identity = job.format == Format.OME_ZARR ? identity(job) : null;
    try {
      result.write(levels, options);
    } catch (IOException e) {
      throw unwritable(job.result, e);
    }
  }

  /**
   * What must be the same for a later run to continue this result. The sink adds its own settings
   * to it.
   */
  private String identity(Job job) throws IOException {
    List<Step> steps = new ArrayList<>(request.steps);
    steps.replaceAll(step -> step.without(Keys.THREADS));
    Integer background = request.get(FileKey.BACKGROUND);
    return steps
        + " level="
        + request.get(FileKey.LEVEL)
        + " background="
        + (background == null ? -1 : background)
        + " "
        + Fingerprint.of(job.input);
  }

  static ScalingException unwritable(Path result, IOException cause) {
    return new ScalingException(
        "The result " + result + " could not be written: " + Failures.describe(cause), cause);
  }
}
