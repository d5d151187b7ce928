package pantograph.kernel;

/**
 * Computes rows of one span of columns of a {@link Raster}, on one thread. It owns its tables and
 * scratch, and serves any number of planes.
 *
 * <p>Rows may be asked for in any order and always give the same pixels; top to bottom is fastest.
 * A reader may cache by plane number, so changed pixels need a new number.
 */
public abstract class RowReader {
  private final PixelType type;
  private final int length;
  private Row scratch;

  protected RowReader(PixelType type, int length) {
    this.type = type;
    this.length = length;
  }

  /** Writes the span's pixels of a row from {@code offset} on, and nothing else. */
  public abstract void read(int plane, int y, Pixels into, int offset);

  /** The span's pixels of a row, not to be written, and valid until this reader's next call. */
  public Row view(int plane, int y) {
    if (scratch == null) {
      scratch = new Row().pointAt(Pixels.allocate(type, length), 0);
    }
    read(plane, y, scratch.pixels(), 0);
    return scratch;
  }

  /** The number of columns in the span. */
  public final int length() {
    return length;
  }
}
