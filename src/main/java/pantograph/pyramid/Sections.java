package pantograph.pyramid;

import pantograph.kernel.Pixels;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/**
 * Cuts level 0 into boxes that are computed each by itself. No block of any level crosses their
 * borders, and neither does a tile of the first levels. The cut depends on the image and the tile
 * size alone, so that all runs on one result agree on it.
 */
final class Sections {
  private static final int USUAL_SIDE = 4096;

  /** Sections are made smaller until there are so many, for threads and tasks to share. */
  private static final int ENOUGH = 32;

  private final ResultLevels levels;
  private final Picture full;
  private final int tile;
  private final int thickness;
  private int width;
  private int height;

  Sections(ResultLevels levels, int tile) {
    this.levels = levels;
    this.full = levels.full();
    this.tile = tile;
    this.thickness = levels.zFactor(levels.last());
    long least = levels.last() == 0 ? tile : 2L * tile;
    while (least % (1 << levels.last()) != 0) {
      least *= 2;
    }
    // In three dimensions a level holds an eighth of the one before, so less is left to gather.
    long side = Math.max(least, (long) tile << (thickness == 1 ? 3 : 2));
    for (cut(side); side > least && (side > USUAL_SIDE || total() < ENOUGH); cut(side)) {
      side /= 2;
    }
    if (total() > Pixels.MAX_LENGTH) {
      throw ScalingException.wrongKey("tile", "The image has too many tiles: choose larger ones.");
    }
  }

  /** A section is no smaller than what the source decodes at once. */
  private void cut(long side) {
    width = (int) Math.min(full.width(), Region.parts(levels.sourceBlockWidth(), side) * side);
    height = (int) Math.min(full.height(), Region.parts(levels.sourceBlockHeight(), side) * side);
  }

  private int columns() {
    return Region.parts(full.width(), width);
  }

  private int rows() {
    return Region.parts(full.height(), height);
  }

  private int slabs() {
    return Region.parts(full.depth(), thickness);
  }

  private double total() {
    return (double) columns() * rows() * slabs() * full.channels() * full.frames();
  }

  int count() {
    return (int) total();
  }

  /** How many sections in a row one thread must do, as a source that is read from the top asks. */
  int perRun() {
    return full.isReadFromTop() ? columns() * rows() : 1;
  }

  /** Sections are numbered along X first, then Y, Z and the series. The first is the largest. */
  Region get(int index) {
    int slab = index / columns() / rows();
    return new Region(slab / slabs(), 0, 0, 0, full.width(), full.height(), full.depth())
        .part(
            index % columns() * width,
            index / columns() % rows() * height,
            slab % slabs() * thickness,
            width,
            height,
            thickness);
  }

  /** The first level whose tiles are gathered from several sections, or the one after the last. */
  int firstShared() {
    int level = 0;
    while (level <= levels.last()
        && (columns() == 1 || width % ((long) tile << level) == 0)
        && (rows() == 1 || height % ((long) tile << level) == 0)) {
      level++;
    }
    return level;
  }

  /** Differs where the cut does. */
  @Override
  public String toString() {
    return width + "x" + height + "x" + thickness;
  }
}
