package pantograph.kernel;

/** How a pixel is stored. */
public enum PixelType {
  /** Unsigned, in a byte. */
  GRAY8("8-bit", 1),
  /** Unsigned, in a short. */
  GRAY16("16-bit", 2),
  FLOAT("32-bit", 4),
  /** 0xRRGGBB in an int. The top byte means nothing in a source and is 0xff in a result. */
  RGB("RGB", 4);

  /** The top byte of every RGB result. */
  public static final int OPAQUE = 0xff000000;

  private final String label;
  private final int bytes;

  PixelType(String label, int bytes) {
    this.label = label;
    this.bytes = bytes;
  }

  public int bytesPerPixel() {
    return bytes;
  }

  public int channels() {
    return this == RGB ? 3 : 1;
  }

  /** Whether each channel is one byte. */
  public boolean hasByteChannels() {
    return this == GRAY8 || this == RGB;
  }

  /** The largest value of a channel of an integer type. */
  public int maxValue() {
    return this == GRAY16 ? 0xffff : 0xff;
  }

  @Override
  public String toString() {
    return label;
  }
}
