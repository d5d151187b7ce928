package pantograph.kernel;

/** Rows in an array: row y starts at {@code offset + y * stride}. */
public final class Plane {
  private final Pixels pixels;
  private final int offset;
  private final int stride;

  public Plane(Pixels pixels, int offset, int stride) {
    this.pixels = pixels;
    this.offset = offset;
    this.stride = stride;
  }

  /** A blank plane of a raster's size and type, with no gap between the rows. */
  public static Plane allocate(Raster like) {
    int length = Math.multiplyExact(like.width(), like.height());
    return new Plane(Pixels.allocate(like.type(), length), 0, like.width());
  }

  public Pixels pixels() {
    return pixels;
  }

  public int indexOf(int x, int y) {
    return offset + y * stride + x;
  }

  /** The same array, seen from another top left corner. */
  public Plane from(int x, int y) {
    return new Plane(pixels, indexOf(x, y), stride);
  }
}
