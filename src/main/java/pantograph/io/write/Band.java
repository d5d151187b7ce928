package pantograph.io.write;

import pantograph.kernel.work.Box;

/** Some whole rows of one page, as a file's bytes. It is reused for a later band. */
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

  void fill(PageLayout.RowPacker packer, int newPage, Box box, Runnable afterRow) {
    page = newPage;
    top = box.top;
    rows = box.height;
    for (int y = 0; y < rows; y++) {
      packer.pack(page, top + y, bytes, y * rowBytes);
      afterRow.run();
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
