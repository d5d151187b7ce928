package pantograph.kernel;

import java.util.function.IntFunction;

/** Planes that lie in arrays: the start of a pipeline. Rows are viewed without a copy. */
public final class ArrayRaster extends Raster {
  private final IntFunction<Plane> planes;
  private final boolean loadsPlanes;

  /** {@code planes} is called from several threads, each time a reader changes plane. */
  public ArrayRaster(PixelType type, int width, int height, int depth, IntFunction<Plane> planes) {
    this(type, width, height, depth, planes, false);
  }

  /** With {@code loadsPlanes}, asking for a plane reads it into memory, as in a virtual stack. */
  public ArrayRaster(
      PixelType type,
      int width,
      int height,
      int depth,
      IntFunction<Plane> planes,
      boolean loadsPlanes) {
    super(type, width, height, depth);
    this.planes = planes;
    this.loadsPlanes = loadsPlanes;
  }

  /** One plane with no gap between the rows. */
  public static ArrayRaster of(Pixels pixels, int width, int height) {
    Plane plane = new Plane(pixels, 0, width);
    return new ArrayRaster(pixels.type(), width, height, 1, number -> plane);
  }

  @Override
  public boolean loadsWholePlanes() {
    return loadsPlanes;
  }

  @Override
  public long bytesHeldPerReader() {
    return loadsPlanes ? (long) width() * height() * type().bytesPerPixel() : 0;
  }

  @Override
  public RowReader open(int from, int to) {
    return new RowReader(type(), to - from) {
      private final Row row = new Row();
      private Plane current;
      private int currentNumber;

      @Override
      public Row view(int plane, int y) {
        if (current == null || plane != currentNumber) {
          // Let go of the old plane first, so that both need not fit in memory.
          current = null;
          row.pointAt(null, 0);
          current = planes.apply(plane);
          currentNumber = plane;
        }
        return row.pointAt(current.pixels(), current.indexOf(from, y));
      }

      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        Row source = view(plane, y);
        source.pixels().copyTo(source.offset(), into, offset, length());
        if (type() == PixelType.RGB) {
          int[] colors = into.ints();
          for (int i = offset; i < offset + length(); i++) {
            colors[i] |= PixelType.OPAQUE;
          }
        }
      }
    };
  }
}
