package pantograph.pyramid;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import pantograph.io.common.TileSink;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.rank.SortKeys;
import pantograph.picture.Picture;

/** Keeps tiles and notes in memory, and fails at a tile that comes twice. */
final class MemorySink implements TileSink, Tiling.Notes {
  final Map<Tile, Pixels[]> tiles = new ConcurrentHashMap<>();
  final Map<String, byte[]> notes = new ConcurrentHashMap<>();

  /** So many more tiles are taken before the disk is full. */
  final AtomicInteger room = new AtomicInteger(Integer.MAX_VALUE);

  @Override
  public void write(int level, int plane, int column, int row, Pixels pixels, Pixels alpha)
      throws IOException {
    if (room.decrementAndGet() < 0) {
      throw new IOException("The disk is full");
    }
    Pixels[] layers = alpha == null ? new Pixels[] {pixels} : new Pixels[] {pixels, alpha};
    for (int i = 0; i < layers.length; i++) {
      Pixels copy = Pixels.allocate(layers[i].type(), layers[i].length());
      layers[i].copyTo(0, copy, 0, copy.length());
      layers[i] = copy;
    }
    assertNull(tiles.put(new Tile(level, plane, column, row), layers));
  }

  @Override
  public boolean has(int level, int plane, int column, int row) {
    return tiles.containsKey(new Tile(level, plane, column, row));
  }

  @Override
  public void put(String name, byte[] bytes) {
    notes.put(name, bytes);
  }

  @Override
  public byte[] get(String name) {
    return notes.get(name);
  }

  @Override
  public void finish() {}

  @Override
  public void close() {}

  /** Asserts that the tiles are these pictures, bit for bit, with 0 beyond their edges. */
  void assertHolds(String what, List<Picture> levels, int side) {
    int count = 0;
    for (int level = 0; level < levels.size(); level++) {
      Picture picture = levels.get(level);
      int columns = Region.parts(picture.width(), side);
      int rows = Region.parts(picture.height(), side);
      for (int plane = 0; plane < picture.planes(); plane++) {
        int depth = picture.depth();
        int[] planes = {plane, plane / depth / picture.channels() * depth + plane % depth};
        Raster[] layers = ResultLevels.layers(picture);
        for (int i = 0; i < layers.length; i++) {
          RowReader reader = layers[i].open(0, picture.width());
          for (int y = 0; y < rows * side; y++) {
            int[] expected = new int[columns * side];
            if (y < picture.height()) {
              SortKeys.load(reader.view(planes[i], y), picture.width(), expected);
            }
            int[] found = row(level, plane, i, y, columns, side);
            assertArrayEquals(what + ", level " + level + ", row " + y, expected, found);
          }
        }
        count += columns * rows;
      }
    }
    assertEquals(what, count, tiles.size());
  }

  private int[] row(int level, int plane, int layer, int y, int columns, int side) {
    int[] all = new int[columns * side];
    int[] part = new int[side];
    for (int column = 0; column < columns; column++) {
      Pixels tile = tiles.get(new Tile(level, plane, column, y / side))[layer];
      SortKeys.load(new Row().pointAt(tile, y % side * side), side, part);
      System.arraycopy(part, 0, all, column * side, side);
    }
    return all;
  }
}
