package pantograph.kernel;

/** A box of each stack of a source. */
public final class Cropped extends DerivedRaster {
  private final int left;
  private final int top;
  private final int front;

  /** A rectangle of each plane. */
  public Cropped(Raster source, int left, int top, int width, int height) {
    this(source, new int[] {left, top, 0}, new int[] {width, height, source.depth()});
  }

  /** The corner and the size are along X, Y and Z. */
  public Cropped(Raster source, int[] corner, int[] size) {
    super(source, source.type(), size[0], size[1], size[2]);
    this.left = corner[0];
    this.top = corner[1];
    this.front = corner[2];
  }

  @Override
  public long bytesHeldPerReader() {
    double share = loadsWholePlanes() || isSequential() ? 1 : (double) width() / source.width();
    return (long) (share * source.bytesHeldPerReader());
  }

  private int inSource(int plane) {
    return plane / depth() * source.depth() + front + plane % depth();
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(left + from, left + to);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        rows.read(inSource(plane), top + y, into, offset);
      }

      @Override
      public Row view(int plane, int y) {
        return rows.view(inSource(plane), top + y);
      }
    };
  }
}
