package pantograph.pyramid;

import java.io.DataInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.Words;
import pantograph.kernel.work.Box;

/**
 * What one piece adds to the levels whose files lie over several sections. These are finished
 * pixels, a small part of the piece's, and once they are noted no later run needs to read it again.
 */
final class Contribution implements RowSink {
  private final ResultLevels levels;
  private final Box piece;
  private final int firstLevel;

  /** By level, from the first that is shared. */
  private final List<Box> boxes = new ArrayList<>();

  private final List<Pixels[]> pixels = new ArrayList<>();

  Contribution(ResultLevels levels, Box piece, int firstLevel) {
    this.levels = levels;
    this.piece = piece;
    this.firstLevel = firstLevel;
    for (int level = firstLevel; level <= levels.last(); level++) {
      boxes.add(levels.over(piece, level));
      pixels.add(levels.allocate(levels.over(piece, level)));
    }
  }

  @Override
  public void put(int level, Box box, int slice, int y, Row... rows) {
    Box all = boxes.get(level - firstLevel);
    int row = (box.stack - all.stack) * all.depth + box.front + slice - all.front;
    int to = (row * all.height + box.top + y - all.top) * all.width + box.left - all.left;
    for (int i = 0; i < rows.length; i++) {
      rows[i].pixels().copyTo(rows[i].offset(), pixels.get(level - firstLevel)[i], to, box.width);
    }
  }

  void passTo(RowSink sink) {
    for (int level = firstLevel; level <= levels.last(); level++) {
      Box all = boxes.get(level - firstLevel);
      Pixels[] own = pixels.get(level - firstLevel);
      Row[] rows = new Row[own.length];
      int offset = 0;
      for (Box box : all.split(levels.full().box().with(Box.STACKS, 1))) {
        for (int row = 0; row < box.depth * box.height; row++, offset += box.width) {
          for (int i = 0; i < rows.length; i++) {
            rows[i] = new Row().pointAt(own[i], offset);
          }
          sink.put(level, box, row / box.height, row % box.height, rows);
        }
      }
    }
  }

  /** The piece, and then the pixels. */
  byte[] toBytes() {
    int[] place = piece.toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Integer.BYTES * (place.length + all().stream().mapToInt(Contribution::words).sum()));
    IntBuffer ints = bytes.asIntBuffer().put(place);
    for (Pixels some : all()) {
      int[] words = new int[words(some)];
      Words.load(some, 0, some.length(), words);
      ints.put(words);
    }
    return bytes.array();
  }

  /** Reads what {@link #toBytes} gave. */
  static Contribution read(DataInput note, ResultLevels levels, int firstLevel) throws IOException {
    int[] place = read(note, 2 * Box.AXES);
    Box piece = Box.of(axis -> place[axis], axis -> place[Box.AXES + axis]);
    Contribution contribution = new Contribution(levels, piece, firstLevel);
    for (Pixels some : contribution.all()) {
      Words.store(read(note, words(some)), some, 0, some.length());
    }
    return contribution;
  }

  private static int[] read(DataInput note, int count) throws IOException {
    byte[] bytes = new byte[Integer.BYTES * count];
    note.readFully(bytes);
    int[] ints = new int[count];
    ByteBuffer.wrap(bytes).asIntBuffer().get(ints);
    return ints;
  }

  Box piece() {
    return piece;
  }

  private List<Pixels> all() {
    return pixels.stream().flatMap(Arrays::stream).collect(Collectors.toList());
  }

  private static int words(Pixels some) {
    return Words.intsFor(some.length() * some.type().bytesPerPixel());
  }
}
