package pantograph.pyramid;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import pantograph.io.write.ChunkSink;
import pantograph.io.write.Journal;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.rank.SortKeys;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;

/** Keeps chunks and notes in memory. Within one run, it fails at a chunk that comes twice. */
final class MemorySink implements ChunkSink, Journal {
  final Map<String, Pixels[]> chunks = new ConcurrentHashMap<>();
  final Map<String, byte[]> notes = new ConcurrentHashMap<>();
  final Map<String, Box> writtenInThisRun = new ConcurrentHashMap<>();

  /** So many more chunks are taken before the disk is full. */
  final AtomicInteger room = new AtomicInteger(Integer.MAX_VALUE);

  private final ByteArrayOutputStream note = new ByteArrayOutputStream();
  private List<Picture> levels;
  private Box chunk;
  private int perFile;
  private String agreed;

  void begin(List<Picture> newLevels, Box shape, int chunksPerFile) {
    levels = newLevels;
    chunk = shape;
    perFile = chunksPerFile;
    writtenInThisRun.clear();
    note.reset();
  }

  @Override
  public Box chunk(int level) {
    return chunk.within(levels.get(level).box());
  }

  @Override
  public Box file(int level) {
    return Box.shape(axis -> chunk(level).size(axis) * (axis == Box.STACKS ? 1 : perFile));
  }

  private String nameOf(int level, Box box) {
    return level + " " + Box.shape(axis -> box.index(axis, chunk(level)));
  }

  @Override
  public void write(int level, Box box, Row[] pixels) throws IOException {
    if (room.decrementAndGet() < 0) {
      throw new IOException("The disk is full");
    }
    Pixels[] copies = new Pixels[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      copies[i] = Pixels.allocate(pixels[i].pixels().type(), (int) chunk(level).pixels());
      pixels[i].pixels().copyTo(pixels[i].offset(), copies[i], 0, copies[i].length());
    }
    assertNull(writtenInThisRun.put(nameOf(level, box), box));
    chunks.put(nameOf(level, box), copies);
  }

  @Override
  public boolean has(int level, Box box) {
    return false;
  }

  @Override
  public Journal journal() {
    return this;
  }

  @Override
  public String agree(String proposal) {
    agreed = agreed == null ? proposal : agreed;
    return agreed;
  }

  @Override
  public void append(byte[] bytes) {
    note.writeBytes(bytes);
  }

  @Override
  public void complete(String name) {
    assertNull(notes.put(name, note.toByteArray()));
    note.reset();
  }

  @Override
  public boolean hasNote(String name) {
    return notes.containsKey(name);
  }

  @Override
  public InputStream read(String name) {
    return new ByteArrayInputStream(notes.get(name));
  }

  @Override
  public boolean hasFile(int level, Box box) {
    return chunks.containsKey(nameOf(level, box));
  }

  /** Asserts that the chunks are these pictures, bit for bit, with 0 beyond their edges. */
  void assertHolds(String what, List<Picture> expected) {
    int count = 0;
    for (int level = 0; level < expected.size(); level++) {
      Picture picture = expected.get(level);
      Raster[] rasters = ResultLevels.rasters(picture);
      for (Box box : picture.box().split(chunk(level))) {
        count++;
        for (int i = 0; i < rasters.length; i++) {
          int stack = i == 0 ? box.stack : box.stack / picture.channels();
          Pixels found = chunks.get(nameOf(level, box))[i];
          assertArrayEquals(
              what + ", level " + level + ", " + box,
              keys(chunkOf(rasters[i], box.with(Box.STACKS, stack, 1), chunk(level))),
              keys(found));
        }
      }
    }
    assertEquals(what, count, chunks.size());
  }

  private static Pixels chunkOf(Raster raster, Box box, Box shape) {
    Pixels pixels = Pixels.allocate(raster.type(), (int) shape.pixels());
    RowReader rows = raster.open(box.left, box.end(Box.X));
    for (int z = 0; z < box.depth; z++) {
      for (int y = 0; y < box.height; y++) {
        int plane = box.stack * raster.depth() + box.front + z;
        rows.read(plane, box.top + y, pixels, (z * shape.height + y) * shape.width);
      }
    }
    return pixels;
  }

  private static int[] keys(Pixels pixels) {
    int[] keys = new int[pixels.length()];
    SortKeys.load(new Row().pointAt(pixels, 0), keys.length, keys);
    return keys;
  }
}
