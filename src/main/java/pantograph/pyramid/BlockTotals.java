package pantograph.pyramid;

import pantograph.kernel.Pixels;
import pantograph.kernel.Row;

/**
 * What is carried from level to level without rounding. A row of cells has one array for each color
 * channel, and a cell of 0 has taken in nothing yet.
 */
interface BlockTotals {
  /** Takes each two neighboring pixels into one cell. The last one may be alone. */
  void addPixels(Row row, int count, long[][] cells);

  /** Likewise for one channel's cells of the level before. */
  void addCells(long[] finer, long[] cells);

  /** Stores a range of cells, each of which has taken in {@code pixels} of the source. */
  void store(long[][] cells, int from, int to, long pixels, Pixels into);
}
