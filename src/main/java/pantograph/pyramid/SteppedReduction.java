package pantograph.pyramid;

import java.util.Arrays;
import java.util.List;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;

/**
 * Runs each level's own step. The source is held in memory a box at a time, so that one reading
 * serves all levels. Those whose blocks are too thick for that take a second reading.
 */
final class SteppedReduction implements Reduction {
  private static final int LEAST_ROWS = 64;

  private final ResultLevels levels;
  private final int tile;
  private final double room;
  private final HeldBox held = new HeldBox();

  /** The levels as they read from the held box. They are planned when first needed. */
  private List<Picture> fromHeld;

  /** {@code room} is the memory that held pixels may take. */
  SteppedReduction(ResultLevels levels, int tile, double room) {
    this.levels = levels;
    this.tile = tile;
    this.room = Math.min(room, Pixels.MAX_LENGTH);
  }

  @Override
  public double bytesFor(Box piece) {
    int together = lastOfFirstReading(piece);
    return together < levels.last() ? room : together == 0 ? 0 : bytesUpTo(together, piece);
  }

  @Override
  public void compute(Box piece, RowSink sink) {
    int together = lastOfFirstReading(piece);
    if (together == 0) {
      copy(levels.pictures, 0, piece, sink);
    } else {
      computeHeld(0, together, piece, levels.full().width(), rows(together), sink);
    }
    int last = levels.last();
    if (together == last) {
      return;
    }
    int side = 1 << last;
    int rows = Math.min(side, piece.height);
    double columns =
        room / levels.bytesPerPixel() / rows / Math.min(piece.depth, levels.zFactor(last));
    if (columns >= Math.min(side, piece.width)) {
      int width =
          columns >= piece.width
              ? levels.full().width()
              : Math.max(side, (int) columns / side * side);
      computeHeld(together + 1, last, piece, width, side, sink);
    } else {
      for (int level = together + 1; level <= last; level++) {
        copy(levels.pictures, level, piece, sink);
      }
    }
  }

  private int lastOfFirstReading(Box piece) {
    int level = levels.last();
    while (level > 0 && bytesUpTo(level, piece) > room) {
      level--;
    }
    return level;
  }

  /** Beside the held pixels, each further slice has its rows of tiles unfinished. */
  private double bytesUpTo(int level, Box piece) {
    int slices = Math.min(piece.depth, levels.zFactor(level));
    double rows =
        (double) slices * Math.min(piece.height, rows(level))
            + (slices - 1.0) * Math.min(tile, piece.height);
    return rows * piece.width * levels.bytesPerPixel();
  }

  /** Whole blocks of the level, and at least what the source decodes at once. */
  private int rows(int level) {
    long side = 1L << level;
    int least = Math.max(LEAST_ROWS, levels.full().sourceChunk().height);
    return (int) (Box.parts(least, side) * side);
  }

  private void computeHeld(int first, int last, Box piece, int width, int rows, RowSink sink) {
    if (fromHeld == null) {
      fromHeld = levels.plan.through(held::reading);
    }
    for (Box box : piece.split(Box.shape(width, rows, levels.zFactor(last), 1))) {
      held.moveTo(box);
      for (int level = first; level <= last; level++) {
        copy(fromHeld, level, box, sink);
      }
    }
    held.moveTo(null);
  }

  private void copy(List<Picture> pictures, int level, Box under, RowSink sink) {
    Box box = levels.over(under, level);
    if (box.isEmpty()) {
      return;
    }
    Picture picture = pictures.get(level);
    RowReader[] readers =
        Arrays.stream(ResultLevels.rasters(picture))
            .map(raster -> raster.open(box.left, box.left + box.width))
            .toArray(RowReader[]::new);
    // The channels of a frame share their alpha.
    int[] stacks = {box.stack, box.stack / picture.channels()};
    Row[] rows = new Row[readers.length];
    for (int z = 0; z < box.depth; z++) {
      for (int y = 0; y < box.height; y++) {
        for (int i = 0; i < rows.length; i++) {
          rows[i] = readers[i].view(stacks[i] * picture.depth() + box.front + z, box.top + y);
        }
        sink.put(level, box, z, y, rows);
      }
    }
  }
}
