package pantograph.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import pantograph.files.FileListener;
import pantograph.files.LazyImage;
import pantograph.files.ResultFile;
import pantograph.files.SourceFile;
import pantograph.io.Job;
import pantograph.io.common.FileOptions;
import pantograph.io.common.WriteOptions;
import pantograph.step.ScalingException;
import pantograph.warning.Warning;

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

  /** A file that runs short of memory among others gets a second try alone. */
  void convert(Job job, FileOptions options, WriteOptions writing, boolean amongOthers) {
    try {
      convert(job, options, writing.copy(), heap.readLock());
    } catch (OutOfMemoryError | ScalingException e) {
      boolean shortOfMemory =
          e instanceof OutOfMemoryError
              || ((ScalingException) e).kind() == ScalingException.Kind.OUT_OF_MEMORY;
      if (!shortOfMemory || (!amongOthers && writing.threads == 1)) {
        throw e;
      }
      writing.threads = 1;
      convert(job, options, writing, heap.writeLock());
    }
  }

  private void convert(Job job, FileOptions options, WriteOptions writing, Lock lock) {
    Queue<Warning> warnings = new ConcurrentLinkedQueue<>();
    lock.lock();
    try (SourceFile file =
        new SourceFile(
            job.input, options, FileListener.of(writing.monitor::proceed, warnings::add))) {
      List<LazyImage> images = new ArrayList<>(file.images());
      images.replaceAll(image -> request.applyTo(image, job.input));
      new ResultFile(job.result, job.format, options).write(images, writing);
    } finally {
      lock.unlock();
    }
    warnings.forEach(warning -> listener.warned(job.input, warning));
  }
}
