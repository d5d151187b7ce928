package pantograph.io.write;

import java.io.IOException;
import java.io.InputStream;

/**
 * Notes of the work that has reached the disk, which last from one run to the next. Only a note
 * vouches for chunks: after a power cut, any other may be cut short or hold zeros.
 */
public interface Journal {
  /** The text that the first run on this result proposed. */
  String agree(String proposal) throws IOException;

  /** Adds to the note that is being written. One thread at a time writes. */
  void append(byte[] bytes) throws IOException;

  /** Ends that note. It gets its name once all chunks so far are on the disk. */
  void complete(String name) throws IOException;

  /** Whether there is an intact note of this name. */
  boolean hasNote(String name) throws IOException;

  /** What was appended to such a note, followed by its checksum. */
  InputStream read(String name) throws IOException;
}
