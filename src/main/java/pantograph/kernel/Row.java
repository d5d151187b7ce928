package pantograph.kernel;

/** A place in an array where a row starts. A reader reuses its one instance for every row. */
public final class Row {
  private Pixels pixels;
  private int offset;

  public Row pointAt(Pixels newPixels, int newOffset) {
    pixels = newPixels;
    offset = newOffset;
    return this;
  }

  public Pixels pixels() {
    return pixels;
  }

  public int offset() {
    return offset;
  }
}
