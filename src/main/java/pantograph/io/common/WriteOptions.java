package pantograph.io.common;

import java.util.function.Consumer;
import pantograph.kernel.Monitor;

/** How a result is to be written. It is filled in first, and not changed once writing has begun. */
public final class WriteOptions implements Cloneable {
  /** It has been checked that the format takes them. */
  public FileOptions chosen = FileOptions.DEFAULTS;

  public int threads = 1;

  /** Hears the share of the file that is done, and can cancel the writing. */
  public Monitor monitor = Monitor.NONE;

  /** Hears whole sentences about what the format leaves out. */
  public Consumer<String> warnings = sentence -> {};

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
