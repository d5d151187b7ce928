package pantograph.io.legacy;

import java.io.IOException;

/** Reads one kind of file. Making one reads and checks the header, and no pixels. */
interface Decoder {
  /** The memory that reading one plane takes. */
  double planeBytes();

  default int pageCount() {
    return 1;
  }

  /** A stack may be virtual, and then needs the file to stay open. */
  Page read(int page) throws IOException;

  /** Frees what the garbage collector would be slow to. */
  default void dispose() {}
}
