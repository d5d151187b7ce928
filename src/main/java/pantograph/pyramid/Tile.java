package pantograph.pyramid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import pantograph.io.common.TileSink;
import pantograph.kernel.Pixels;

/** One tile of one plane of a level. Tiles are equal if they have the same place. */
final class Tile {
  final int level;
  final int plane;
  final int column;
  final int row;

  /** How many of its pixels have not come yet. */
  final AtomicInteger missing = new AtomicInteger();

  /** The colors and perhaps the alpha. Null if the sink has the tile already. */
  Pixels[] layers;

  Tile(int level, int plane, int column, int row) {
    this.level = level;
    this.plane = plane;
    this.column = column;
    this.row = row;
  }

  boolean isIn(TileSink sink) {
    try {
      return sink.has(level, plane, column, row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void writeTo(TileSink sink) {
    try {
      sink.write(level, plane, column, row, layers[0], layers.length > 1 ? layers[1] : null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Tile)) {
      return false;
    }
    Tile tile = (Tile) other;
    return level == tile.level && plane == tile.plane && column == tile.column && row == tile.row;
  }

  @Override
  public int hashCode() {
    return ((plane * 31 + level) * 8191 + row) * 8191 + column;
  }
}
