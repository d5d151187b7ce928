package pantograph.io.write;

import java.io.IOException;
import pantograph.kernel.Row;
import pantograph.kernel.work.Box;

/**
 * A file with one or more levels, which takes its chunks in any order and from any thread. Boxes
 * are in the pixels of their level.
 */
public interface ChunkSink {
  /** The shape that is compressed as one piece. */
  Box chunk(int level);

  /** The shape of whole chunks that only one task may write. */
  default Box file(int level) {
    return chunk(level);
  }

  /**
   * Compresses and stores a chunk. The caller may reuse the pixels afterwards.
   *
   * @param box the part of the chunk that lies within the level
   * @param pixels where the colors begin, and then the alpha if there is any. They have the full
   *     shape of a chunk, and are 0 beyond the level's edge.
   */
  void write(int level, Box box, Row[] pixels) throws IOException;

  /** Whether the chunk is not needed: it is part of a whole result, or the sink copies it. */
  boolean has(int level, Box box);

  /** Whether the file of a chunk is there, whatever it holds. */
  default boolean hasFile(int level, Box box) {
    return false;
  }

  /** Null if no later run can continue the result. */
  default Journal journal() {
    return null;
  }
}
