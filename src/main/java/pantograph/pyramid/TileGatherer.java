package pantograph.pyramid;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import pantograph.io.common.TileSink;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.picture.Picture;

/** Gathers rows from any thread into tiles, and passes each tile on as soon as it is full. */
final class TileGatherer implements RowSink {
  private final ResultLevels levels;
  private final int side;
  private final TileSink sink;
  private final Consumer<Tile> writer;
  private final Map<Tile, Tile> unfinished = new ConcurrentHashMap<>();

  /** Tiles live long enough to reach the old part of the heap, which new ones would make grow. */
  private final Queue<Pixels[]> spare = new ConcurrentLinkedQueue<>();

  /** Tiles that the sink has are not passed to the writer. */
  TileGatherer(ResultLevels levels, int side, TileSink sink, Consumer<Tile> writer) {
    this.levels = levels;
    this.side = side;
    this.sink = sink;
    this.writer = writer;
  }

  @Override
  public void put(int level, Region box, int slice, int y, Row... layers) {
    int plane = levels.plane(level, box, slice);
    int top = box.top + y;
    for (int done = 0, count; done < box.width; done += count) {
      int left = box.left + done;
      count = Math.min(box.width - done, side - left % side);
      Tile place = new Tile(level, plane, left / side, top / side);
      Tile tile = unfinished.get(place);
      tile = tile != null ? tile : unfinished.computeIfAbsent(place, this::begin);
      for (int i = 0; tile.layers != null && i < layers.length; i++) {
        int to = top % side * side + left % side;
        layers[i].pixels().copyTo(layers[i].offset() + done, tile.layers[i], to, count);
      }
      if (tile.missing.addAndGet(-count) == 0) {
        unfinished.remove(tile);
        if (tile.layers != null) {
          writer.accept(tile);
        }
      }
    }
  }

  private Tile begin(Tile tile) {
    Picture picture = levels.pictures.get(tile.level);
    tile.missing.set(
        Math.min(side, picture.width() - tile.column * side)
            * Math.min(side, picture.height() - tile.row * side));
    if (!tile.isIn(sink)) {
      Pixels[] used = spare.poll();
      // A tile at the edge must be 0 where no row comes.
      boolean isInside = tile.missing.get() == side * side;
      tile.layers = used != null && isInside ? used : levels.allocate(side * side);
    }
    return tile;
  }

  /** Writes a full tile to the sink, and takes its pixels back. */
  void store(Tile tile) {
    tile.writeTo(sink);
    spare.add(tile.layers);
  }

  /** Whether the sink has every tile over a section, from one level up to but excluding another. */
  boolean sinkHas(Region section, int fromLevel, int toLevel) {
    for (int level = fromLevel; level < toLevel; level++) {
      Region box = levels.over(section, level);
      for (int z = 0; !box.isEmpty() && z < box.depth; z++) {
        for (int row = box.top / side; row <= (box.top + box.height - 1) / side; row++) {
          for (int column = box.left / side;
              column <= (box.left + box.width - 1) / side;
              column++) {
            if (!new Tile(level, levels.plane(level, box, z), column, row).isIn(sink)) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  /** Whether some tile has been begun and is neither full nor in the sink. */
  boolean hasGaps() {
    return unfinished.values().stream().anyMatch(tile -> tile.layers != null && !tile.isIn(sink));
  }
}
