package pantograph.io.tiff.directory;

/** The values of {@link Tag#PHOTOMETRIC}, which says what a page's samples stand for. */
public final class Photometric {
  public static final int WHITE_IS_ZERO = 0;
  public static final int BLACK_IS_ZERO = 1;
  public static final int RGB = 2;
  public static final int PALETTE = 3;
  public static final int MASK = 4;
  public static final int CMYK = 5;
  public static final int YCBCR = 6;

  private Photometric() {}
}
