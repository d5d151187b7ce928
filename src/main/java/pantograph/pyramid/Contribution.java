package pantograph.pyramid;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.Words;

/**
 * What one section adds to the tiles that it shares with others. These are finished pixels, a small
 * part of the section's, and once they are stored no later run needs to read the section again.
 */
final class Contribution implements RowSink {
  private final ResultLevels levels;
  private final Region section;
  private final int firstLevel;

  /** By level, from the first that is shared. */
  private final List<Pixels[]> pixels = new ArrayList<>();

  Contribution(ResultLevels levels, Region section, int firstLevel) {
    this.levels = levels;
    this.section = section;
    this.firstLevel = firstLevel;
    for (int level = firstLevel; level <= levels.last(); level++) {
      pixels.add(levels.allocate(Math.toIntExact(levels.over(section, level).pixels())));
    }
  }

  @Override
  public void put(int level, Region box, int slice, int y, Row... layers) {
    Region all = levels.over(section, level);
    int row = (box.front + slice - all.front) * all.height + box.top + y - all.top;
    for (int i = 0; i < layers.length; i++) {
      Pixels into = pixels.get(level - firstLevel)[i];
      int to = row * all.width + box.left - all.left;
      layers[i].pixels().copyTo(layers[i].offset(), into, to, box.width);
    }
  }

  void passTo(RowSink sink) {
    for (int level = firstLevel; level <= levels.last(); level++) {
      Region box = levels.over(section, level);
      Pixels[] layers = pixels.get(level - firstLevel);
      Row[] rows = new Row[layers.length];
      for (int row = 0; !box.isEmpty() && row < box.depth * box.height; row++) {
        for (int i = 0; i < rows.length; i++) {
          rows[i] = new Row().pointAt(layers[i], row * box.width);
        }
        sink.put(level, box, row / box.height, row % box.height, rows);
      }
    }
  }

  /** The pixels, and then their checksum. */
  byte[] toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(length());
    IntBuffer ints = bytes.asIntBuffer();
    for (Pixels layer : allLayers()) {
      int[] words = new int[words(layer)];
      Words.load(layer, 0, layer.length(), words);
      ints.put(words);
    }
    ints.put(checksum(bytes.array()));
    return bytes.array();
  }

  /** Takes the pixels from what {@link #toBytes} gave. Returns false if that is not intact. */
  boolean restore(byte[] stored) {
    if (stored == null || stored.length != length()) {
      return false;
    }
    IntBuffer ints = ByteBuffer.wrap(stored).asIntBuffer();
    for (Pixels layer : allLayers()) {
      int[] words = new int[words(layer)];
      ints.get(words);
      Words.store(words, layer, 0, layer.length());
    }
    return ints.get() == checksum(stored);
  }

  private List<Pixels> allLayers() {
    return pixels.stream().flatMap(Arrays::stream).collect(Collectors.toList());
  }

  private int length() {
    return Integer.BYTES * (allLayers().stream().mapToInt(Contribution::words).sum() + 1);
  }

  private static int words(Pixels layer) {
    return Words.intsFor(layer.length() * layer.type().bytesPerPixel());
  }

  private static int checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) sum.getValue();
  }
}
