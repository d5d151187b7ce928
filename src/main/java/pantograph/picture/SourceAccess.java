package pantograph.picture;

/** How a picture's first source delivers its pixels, so that sinks can plan their reading. */
public final class SourceAccess {
  public static final SourceAccess IN_MEMORY = new SourceAccess(false, false, 1, 1, 0);

  private final boolean onDemand;
  private final boolean fromTop;
  private final int blockWidth;
  private final int blockHeight;
  private final long bytesPerReader;

  private SourceAccess(
      boolean onDemand, boolean fromTop, int blockWidth, int blockHeight, long bytesPerReader) {
    this.onDemand = onDemand;
    this.fromTop = fromTop;
    this.blockWidth = blockWidth;
    this.blockHeight = blockHeight;
    this.bytesPerReader = bytesPerReader;
  }

  /** Tiles, strips or whole planes, which can be loaded in any order. */
  public static SourceAccess inBlocks(int width, int height, long bytesPerReader) {
    return new SourceAccess(true, false, width, height, bytesPerReader);
  }

  /** Planes that can only be decoded from their first row on. */
  public static SourceAccess fromTop(int width, long bytesPerReader) {
    return new SourceAccess(true, true, width, 1, bytesPerReader);
  }

  /** Whether pixels are loaded when they are read, and so may be more than memory holds. */
  public boolean isOnDemand() {
    return onDemand;
  }

  public boolean isFromTop() {
    return fromTop;
  }

  /** In pixels of the source. */
  public int blockWidth() {
    return blockWidth;
  }

  public int blockHeight() {
    return blockHeight;
  }

  /** The memory that one reader of whole rows keeps in use. */
  public long bytesPerReader() {
    return bytesPerReader;
  }
}
