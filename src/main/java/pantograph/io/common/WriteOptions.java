package pantograph.io.common;

import pantograph.kernel.Monitor;
import pantograph.kernel.work.Scheduler;

/** How a result is to be written. It is filled in first, and not changed once writing has begun. */
public final class WriteOptions implements Cloneable {
  /** It has been checked that the format takes them. */
  public FileOptions chosen = FileOptions.DEFAULTS;

  public int threads = 1;

  /** Hears the share of the file that is done, and can cancel the writing. */
  public Monitor monitor = Monitor.NONE;

  /** Text that differs if the source or the steps do. Null if no later run can continue this. */
  public String identity;

  /**
   * The share of one result that this run does. With several tasks, the result stays unfinished.
   */
  public Task task = Task.ALL;

  /** Fails if the source has changed. No result is published without it. */
  public Runnable checkSource = () -> {};

  /** Is called when nothing is left but to wait for the disk. */
  public Runnable computed = () -> {};

  /** A writer calls this once it has refused all that it can tell beforehand. */
  public void stopIfOnlyChecking() {
    if (get(FileKey.DRY_RUN)) {
      throw Scheduler.cancelled();
    }
  }

  public <T> T get(FileKey<T> key) {
    return chosen.get(key);
  }

  public WriteOptions copy() {
    try {
      return (WriteOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
