package pantograph.kernel;

/** A rectangle of each plane of a source. */
public final class Cropped extends DerivedRaster {
  private final int left;
  private final int top;

  public Cropped(Raster source, int left, int top, int width, int height) {
    super(source, source.type(), width, height, source.depth());
    this.left = left;
    this.top = top;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(left + from, left + to);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        rows.read(plane, top + y, into, offset);
      }

      @Override
      public Row view(int plane, int y) {
        return rows.view(plane, top + y);
      }
    };
  }
}
