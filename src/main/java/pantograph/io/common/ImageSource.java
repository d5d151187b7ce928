package pantograph.io.common;

import java.io.Closeable;
import java.io.IOException;
import pantograph.picture.Picture;

/**
 * One open file of one format, as a source of pictures. Opening it reads and checks the header, and
 * no pixels. Its pictures read from the file when their rows are asked for, on any thread.
 */
public interface ImageSource extends Closeable {
  /** The number of separate pictures. Pages that are alike make one stack, which counts as one. */
  default int pageCount() {
    return 1;
  }

  /** The number of resolutions that the file stores, the full one included. */
  default int levelCount() {
    return 1;
  }

  /** One picture, from 0, at the resolution that {@link ReadContext#level()} names. */
  Picture page(int index) throws IOException;

  /** Fails if what has been read may be wrong, because the file has changed meanwhile. */
default void requireUnchanged() {}

/** Frees what the source has opened by itself. The context closes the file and the cache. */
  @Override
  default void close() throws IOException {}
}
