package pantograph.io.common;

import java.util.function.Consumer;
import pantograph.kernel.Monitor;

/** How a result is to be written. It is filled in first, and not changed once writing has begun. */
public final class WriteOptions implements Cloneable {
  /** Null for the format's default. It has been checked that the format takes it. */
  public Compression compression;

  /** Of JPEG, from 1 to 100. */
  public int quality = 90;

  /** The side of a tile or chunk. */
  public int tile = 512;

  /** The version of OME-Zarr: "0.4" or "0.5". */
  public String ngff = "0.4";

  public int threads = 1;

  /** Hears the share of the file that is done, and can cancel the writing. */
  public Monitor monitor = Monitor.NONE;

  /** Hears whole sentences about what the format leaves out. */
  public Consumer<String> warnings = sentence -> {};

  public WriteOptions copy() {
    try {
      return (WriteOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
