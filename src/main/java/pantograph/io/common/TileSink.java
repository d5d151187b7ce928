package pantograph.io.common;

import java.io.Closeable;
import java.io.IOException;
import pantograph.kernel.Pixels;

/**
 * A tiled file with one or more levels, which takes its tiles in any order and from any thread.
 *
 * <p>It is made from a picture for each level, of which it uses the description, and the raster
 * only for tiles that it claims to have. Tiles are squares of {@link FileKey#TILE} pixels, one
 * plane deep.
 */
public interface TileSink extends Closeable {
  /**
   * Compresses and stores a tile. The pixels have the type of the level's raster, lie in rows of
   * the full tile width, and are 0 beyond the image's edge. The caller may reuse them afterwards.
   *
   * @param plane the number of a plane in the level's raster
   * @param alpha laid out as the pixels are; null unless the level has alpha
   */
  void write(int level, int plane, int column, int row, Pixels pixels, Pixels alpha)
      throws IOException;

  /** Whether this tile is not needed: an earlier run has stored it, or the sink copies it. */
  default boolean has(int level, int plane, int column, int row) throws IOException {
    return false;
  }

  /** Writes what makes the file whole. If the sink is closed without this, no reader accepts it. */
  void finish() throws IOException;
}
