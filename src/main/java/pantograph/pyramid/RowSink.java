package pantograph.pyramid;

import pantograph.kernel.Row;
import pantograph.kernel.work.Box;

/** Takes finished pixels of the levels. */
interface RowSink {
  /**
   * Takes one row of a box of one stack, which is given in the level's own pixels.
   *
   * @param y counts from the box's top, as {@code slice} does from its front
   * @param rows the colors, and then the alpha if there is any
   */
  void put(int level, Box box, int slice, int y, Row... rows);
}
