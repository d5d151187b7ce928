package pantograph.picture;

import pantograph.kernel.work.Box;

/** How a picture's first source delivers its pixels, so that sinks can plan their reading. */
public final class SourceAccess {
  public static final SourceAccess IN_MEMORY =
      new SourceAccess(false, false, Box.shape(1, 1, 1, 1), 0);

  private final boolean onDemand;
  private final boolean fromTop;
  private final Box chunk;
  private final long bytesPerReader;

  private SourceAccess(boolean onDemand, boolean fromTop, Box chunk, long bytesPerReader) {
    this.onDemand = onDemand;
    this.fromTop = fromTop;
    this.chunk = chunk;
    this.bytesPerReader = bytesPerReader;
  }

  /** Tiles, strips or whole planes, which can be loaded in any order. */
  public static SourceAccess inChunks(int width, int height, long bytesPerReader) {
    return new SourceAccess(true, false, Box.shape(width, height, 1, 1), bytesPerReader);
  }

  /** Planes that can only be decoded from their first row on. */
  public static SourceAccess fromTop(int width, long bytesPerReader) {
    return new SourceAccess(true, true, Box.shape(width, 1, 1, 1), bytesPerReader);
  }

  /** For chunks that hold several slices, or the planes of several channels or frames. */
  public SourceAccess withPlanes(int depth, int stacks) {
    return new SourceAccess(
        onDemand, fromTop, chunk.with(Box.Z, depth).with(Box.STACKS, stacks), bytesPerReader);
  }

  /** Whether pixels are loaded when they are read, and so may be more than memory holds. */
  public boolean isOnDemand() {
    return onDemand;
  }

  public boolean isFromTop() {
    return fromTop;
  }

  /** The shape of what is decoded at once, in pixels of the source. */
  public Box chunk() {
    return chunk;
  }

  /** The memory that one reader of whole rows keeps in use. */
  public long bytesPerReader() {
    return bytesPerReader;
  }
}
