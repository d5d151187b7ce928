package pantograph.pyramid;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Box;

/**
 * Keeps a box of the source in memory while the steps of several levels read it, on one thread.
 * Each plane is loaded when it is first asked for.
 */
final class HeldBox {
  private final IdentityHashMap<Raster, Map<Integer, Pixels>> planes = new IdentityHashMap<>();

  /** Null while nothing is held. */
  private Box box;

  /** Lets go of what was held. A reader that was opened before is not to be used again. */
  void moveTo(Box newBox) {
    planes.clear();
    box = newBox;
  }

  /** A raster with the same pixels, which reads within the box from memory. */
  Raster reading(Raster source) {
    return new Raster(source.type(), source) {
      @Override
      public long bytesHeldPerReader() {
        return 0;
      }

      @Override
      public RowReader open(int from, int to) {
        return box == null ? source.open(from, to) : new HeldReader(source, from, to);
      }
    };
  }

  private Pixels plane(Raster source, int plane) {
    return planes
        .computeIfAbsent(source, absent -> new HashMap<>())
        .computeIfAbsent(plane, absent -> load(source, plane));
  }

  private Pixels load(Raster source, int plane) {
    Pixels pixels = Pixels.allocate(source.type(), box.width * box.height);
    RowReader rows = source.open(box.left, box.left + box.width);
    for (int y = 0; y < box.height; y++) {
      rows.read(plane, box.top + y, pixels, y * box.width);
    }
    return pixels;
  }

  /** A step reads only the pixels under its own, and so stays within the box. */
  private final class HeldReader extends RowReader {
    private final Raster source;
    private final int from;
    private final Row row = new Row();
    private Pixels pixels;
    private int current = -1;

    HeldReader(Raster source, int from, int to) {
      super(source.type(), to - from);
      this.source = source;
      this.from = from;
    }

    @Override
    public Row view(int plane, int y) {
      if (plane != current) {
        pixels = plane(source, plane);
        current = plane;
      }
      return row.pointAt(pixels, (y - box.top) * box.width + from - box.left);
    }

    @Override
    public void read(int plane, int y, Pixels into, int offset) {
      Row held = view(plane, y);
      held.pixels().copyTo(held.offset(), into, offset, length());
    }
  }
}
