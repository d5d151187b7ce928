package pantograph.batch;

import java.io.IOException;
import pantograph.io.AtomicFile;
import pantograph.io.Failures;
import pantograph.io.ImageFile;
import pantograph.kernel.Monitor;
import pantograph.step.Keys;
import pantograph.step.ScalingException;

/** Turns inputs into results, on several threads, within one memory budget. */
final class Conversion {
  private final Request request;
  private final Monitor monitor;
  private final Batch.Listener listener;
  private final MemoryBudget budget = MemoryBudget.ofHeap();

  Conversion(Request request, Monitor monitor, Batch.Listener listener) {
    this.request = request;
    this.monitor = monitor;
    this.listener = listener;
  }

  /** A file that runs short of memory among others gets a second try alone. */
  void convert(Job job) throws IOException {
    try (MemoryBudget.Share share = budget.share()) {
      try {
        convert(job, share);
        return;
      } catch (MemoryBudget.Crowded | OutOfMemoryError | ScalingException e) {
        if (share.isAll() || (e instanceof ScalingException && !isAboutMemory(e))) {
          throw e;
        }
      }
    }
    try (MemoryBudget.Share share = budget.share()) {
      share.require(Double.POSITIVE_INFINITY);
      convert(job, share);
    }
  }

  private static boolean isAboutMemory(Throwable refusal) {
    return refusal.getMessage().contains("memory");
  }

  private void convert(Job job, MemoryBudget.Share share) throws IOException {
    try (ImageFile file = ImageFile.open(job.input)) {
      // A stack holds its first plane as well as the one in work.
      double source = 2 * file.planeBytes();
      share.require(source);
      PageScaler scaler = new PageScaler(monitor, result -> share.require(source + result));
      try (AtomicFile draft = new AtomicFile(job.result)) {
        job.format.write(
            file.pageCount(), page -> scaler.scale(file.read(page), request.steps), draft.path());
        draft.publish(request.overwrite);
      } catch (IOException e) {
        throw new ScalingException(
            "The result " + job.result + " could not be written: " + Failures.describeCause(e), e);
      }
      if (scaler.guessedResolution()) {
        listener.warned(
            job.input,
            "It states no resolution, or only the placeholder of 72 dpi, so "
                + Keys.ASSUME.defaultText()
                + " dpi was assumed; give the true one with assume=.");
      }
    }
  }
}
