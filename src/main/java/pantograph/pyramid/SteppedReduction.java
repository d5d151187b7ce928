package pantograph.pyramid;

import java.util.Arrays;
import java.util.List;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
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
  public double bytesFor(Region section) {
    int together = lastOfFirstReading(section);
    return together < levels.last() ? room : together == 0 ? 0 : bytesUpTo(together, section);
  }

  @Override
  public void compute(Region section, RowSink sink) {
    int together = lastOfFirstReading(section);
    if (together == 0) {
      copy(levels.pictures, 0, section, sink);
    } else {
      computeHeld(0, together, section, section.width, rows(together, section), sink);
    }
    int last = levels.last();
    if (together == last) {
      return;
    }
    int side = 1 << last;
    int rows = Math.min(side, section.height);
    double columns = room / levels.bytesPerPixel() / rows / section.depth;
    if (columns >= Math.min(side, section.width)) {
      int width = columns >= section.width ? section.width : (int) columns / side * side;
      computeHeld(together + 1, last, section, width, rows, sink);
    } else {
      for (int level = together + 1; level <= last; level++) {
        copy(levels.pictures, level, section, sink);
      }
    }
  }

  private int lastOfFirstReading(Region section) {
    int level = levels.last();
    while (level > 0 && bytesUpTo(level, section) > room) {
      level--;
    }
    return level;
  }

  /** Beside the held pixels, each further slice has its rows of tiles unfinished. */
  private double bytesUpTo(int level, Region section) {
    int slices = Math.min(section.depth, levels.zFactor(level));
    double rows =
        (double) slices * rows(level, section) + (slices - 1.0) * Math.min(tile, section.height);
    return rows * section.width * levels.bytesPerPixel();
  }

  /** Whole blocks of the level, and at least what the source decodes at once. */
  private int rows(int level, Region section) {
    long side = 1L << level;
    int least = Math.max(LEAST_ROWS, levels.sourceBlockHeight());
    return (int) Math.min(section.height, Region.parts(least, side) * side);
  }

  private void computeHeld(int first, int last, Region section, int width, int rows, RowSink sink) {
    if (fromHeld == null) {
      fromHeld = levels.through(held::reading);
    }
    int slices = levels.zFactor(last);
    for (int z = 0; z < section.depth; z += slices) {
      for (int y = 0; y < section.height; y += rows) {
        for (int x = 0; x < section.width; x += width) {
          Region box = section.part(x, y, z, width, rows, slices);
          held.moveTo(box);
          for (int level = first; level <= last; level++) {
            copy(fromHeld, level, box, sink);
          }
        }
      }
    }
    held.moveTo(null);
  }

  private void copy(List<Picture> pictures, int level, Region under, RowSink sink) {
    Region box = levels.over(under, level);
    if (box.isEmpty()) {
      return;
    }
    Picture picture = pictures.get(level);
    RowReader[] readers =
        Arrays.stream(ResultLevels.layers(picture))
            .map(layer -> layer.open(box.left, box.left + box.width))
            .toArray(RowReader[]::new);
    // The channels of a frame share their alpha.
    int[] series = {box.series, box.series / picture.channels()};
    Row[] rows = new Row[readers.length];
    for (int z = 0; z < box.depth; z++) {
      for (int y = 0; y < box.height; y++) {
        for (int i = 0; i < rows.length; i++) {
          rows[i] = readers[i].view(series[i] * picture.depth() + box.front + z, box.top + y);
        }
        sink.put(level, box, z, y, rows);
      }
    }
  }
}
