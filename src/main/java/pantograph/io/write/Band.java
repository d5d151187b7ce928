package pantograph.io.write;

/** Some whole rows of one page, as a file's bytes. Its thread reuses it for its next band. */
public final class Band {
  private final byte[] bytes;
  private final int rowBytes;
  private int page;
  private int top;
  private int rows;

  Band(int maxRows, int rowBytes) {
    this.bytes = new byte[Math.multiplyExact(maxRows, rowBytes)];
    this.rowBytes = rowBytes;
  }

  void fill(PageLayout.RowPacker packer, int newPage, int newTop, int count) {
    page = newPage;
    top = newTop;
    rows = count;
    for (int y = 0; y < count; y++) {
      packer.pack(page, top + y, bytes, y * rowBytes);
    }
  }

  public int page() {
    return page;
  }

  public int top() {
    return top;
  }

  public int rows() {
    return rows;
  }

  /** The rows fill the first {@link #length()} bytes. An encoder may change them in place. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return rows * rowBytes;
  }
}
