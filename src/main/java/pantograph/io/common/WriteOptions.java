package pantograph.io.common;

import pantograph.kernel.Monitor;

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
  public Shard task = Shard.ALL;

  /** Is called when all pixels are computed, and can still keep the result from being published. */
  public Runnable computed = () -> {};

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
