package pantograph.kernel;

/** A source within a larger box, the rest of which has one value. */
public final class Padded extends DerivedRaster {
  private final int[] corner;
  private final Pixels fill;

  /** The source's corner and the box's size are along X, Y and Z. {@code fill} is one pixel. */
  public Padded(Raster source, int[] corner, int[] size, Pixels fill) {
    super(source, source.type(), size[0], size[1], size[2]);
    this.corner = corner.clone();
    this.fill = fill;
  }

  @Override
  public RowReader open(int from, int to) {
    int left = Math.max(from, corner[0]);
    int right = Math.min(to, corner[0] + source.width());
    RowReader rows = left < right ? source.open(left - corner[0], right - corner[0]) : null;
    Pixels blank = Pixels.allocate(type(), to - from);
    Picks.copy(fill, 0, new int[to - from], blank);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        int row = y - corner[1];
        int z = plane % depth() - corner[2];
        if (rows == null || row < 0 || row >= source.height() || z < 0 || z >= source.depth()) {
          blank.copyTo(0, into, offset, length());
        } else {
          blank.copyTo(0, into, offset, left - from);
          rows.read(plane / depth() * source.depth() + z, row, into, offset + left - from);
          blank.copyTo(0, into, offset + right - from, to - right);
        }
      }
    };
  }
}
