package pantograph.pyramid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import pantograph.io.write.ChunkSink;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.work.Box;
import pantograph.kernel.work.Scheduler;

/** Gathers rows from any thread into chunks, and writes each chunk as soon as it is full. */
final class ChunkGatherer {
  /**
   * Java's usual collector rounds a large array up to whole regions, which can double the size of a
   * chunk. So where many are unfinished, up to so many share an array.
   */
  private static final int MOST_IN_ARRAY = 15;

  private static final int MOST_PIXELS_IN_ARRAY = 1 << 22;

  private final ResultLevels levels;
  private final ChunkSink sink;
  private int allocated;
  private final List<Map<Box, Chunk>> unfinished = new ArrayList<>();

  /** Chunks live long enough to reach the old part of the heap, which new ones would make grow. */
  private final Queue<Row[]> spare = new ConcurrentLinkedQueue<>();

  ChunkGatherer(ResultLevels levels, ChunkSink sink) {
    this.levels = levels;
    this.sink = sink;
    levels.pictures.forEach(level -> unfinished.add(new ConcurrentHashMap<>()));
  }

  private final class Chunk {
    final int level;
    final Box shape;
    final Box box;

    /** How many of its pixels have not come yet. */
    final AtomicInteger missing;

    /** Null if the sink has the chunk already. */
    Row[] pixels;

    Chunk(int level, Box box) {
      this.level = level;
      this.shape = sink.chunk(level);
      this.box = box;
      this.missing = new AtomicInteger((int) box.pixels());
      if (!sink.has(level, box)) {
        pixels = allocate(shape);
        if (box.pixels() < shape.pixels()) {
          clear();
        }
      }
    }

    /** A chunk at the edge must be 0 where no row comes. */
    private void clear() {
      for (Row used : pixels) {
        Pixels zeros = Pixels.allocate(used.pixels().type(), shape.width);
        for (int at = 0; at < shape.pixels(); at += shape.width) {
          zeros.copyTo(0, used.pixels(), used.offset() + at, shape.width);
        }
      }
    }

    /** Takes what it needs of a row that begins at x, and returns whether that made it full. */
    boolean take(Box row, int y, int z, Row[] rows) {
      int x = row.left;
      int from = Math.max(x, box.left);
      int count = Math.min(row.end(Box.X), box.end(Box.X)) - from;
      int plane = (row.stack - box.stack) * shape.depth + z - box.front;
      int to = (plane * shape.height + y - box.top) * shape.width + from - box.left;
      for (int i = 0; pixels != null && i < rows.length; i++) {
        rows[i]
            .pixels()
            .copyTo(
                rows[i].offset() + from - x, pixels[i].pixels(), pixels[i].offset() + to, count);
      }
      return missing.addAndGet(-count) == 0;
    }

    void write() throws IOException {
      unfinished.get(level).remove(box);
      if (pixels != null) {
        sink.write(level, box, pixels);
      }
      if (pixels != null && shape.equals(sink.chunk(0))) {
        spare.add(pixels);
      }
      pixels = null;
    }
  }

  private synchronized Row[] allocate(Box shape) {
    if (!shape.equals(sink.chunk(0))) {
      return at(levels.allocate(shape), 0);
    }
    if (spare.isEmpty()) {
      int length = (int) shape.pixels();
      int count =
          Math.max(
              1, Math.min(allocated / 2, Math.min(MOST_IN_ARRAY, MOST_PIXELS_IN_ARRAY / length)));
      Pixels[] shared = levels.allocate(shape.with(Box.STACKS, shape.stacks * count));
      for (int i = 0; i < count; i++) {
        spare.add(at(shared, i * length));
      }
      allocated += count;
    }
    return spare.remove();
  }

  private static Row[] at(Pixels[] pixels, int offset) {
    return Arrays.stream(pixels).map(some -> new Row().pointAt(some, offset)).toArray(Row[]::new);
  }

  /** The way in for the rows of one turn, whose full chunks idle threads may write. */
  RowSink inlet(Scheduler<IOException>.Turn turn) {
    Box[] boxes = new Box[levels.last() + 1];
    Chunk[][] current = new Chunk[boxes.length][];
    return (level, box, slice, row, rows) -> {
      int y = box.top + row;
      int z = box.front + slice;
      Box first = box.equals(boxes[level]) ? current[level][0].box : null;
      if (first == null || y < first.top || y >= first.end(Box.Y) || z >= first.end(Box.Z)) {
        boxes[level] = box;
        current[level] = chunksOf(level, box.with(Box.Y, y, 1).with(Box.Z, z, 1));
      }
      for (Chunk chunk : current[level]) {
        try {
          if (chunk.take(box, y, z, rows)) {
            turn.share(chunk::write);
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  private Chunk[] chunksOf(int level, Box row) {
    Box shape = sink.chunk(level);
    Box all = levels.pictures.get(level).box();
    List<Chunk> chunks = new ArrayList<>();
    for (Box part : row.split(shape)) {
      IntUnaryOperator start = axis -> part.index(axis, shape) * shape.size(axis);
      Box box =
          Box.of(
              start, axis -> Math.min(shape.size(axis), all.size(axis) - start.applyAsInt(axis)));
      chunks.add(unfinished.get(level).computeIfAbsent(box, absent -> new Chunk(level, box)));
    }
    return chunks.toArray(new Chunk[0]);
  }

  /** Whether some chunk has been begun, and is neither full nor in the sink. */
  boolean hasGaps() {
    return unfinished.stream()
        .flatMap(chunks -> chunks.values().stream())
        .anyMatch(chunk -> chunk.pixels != null);
  }
}
