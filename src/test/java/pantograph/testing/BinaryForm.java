package pantograph.testing;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.image.IndexColorModel;
import java.util.Random;

/** The ways in which ImageJ holds a binary image. A page is 0 for black and 255 for white. */
public enum BinaryForm {
  PLAIN(0, 255),
  INVERTING_LUT(255, 0),
  ZERO_ONE(0, 1),
  ZERO_ONE_INVERTING_LUT(1, 0),
  BLACK_FIRST_PALETTE(0, 1, 0x000000, 0xffffff),
  WHITE_FIRST_PALETTE(1, 0, 0xffffff, 0x000000),
  INK_ON_PAPER_PALETTE(1, 0, 0xf0e0a0, 0x102080);

  private final int black;
  private final int white;

  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] palette;

  BinaryForm(int black, int white, int... palette) {
    this.black = black;
    this.white = white;
    this.palette = palette;
  }

  /** Any share of black, none and all included. */
  public static ImageProcessor randomPage(int width, int height, Random random) {
    double share = new double[] {0, 0.005, 0.2, 0.5, 0.5, 0.8, 0.995, 1}[random.nextInt(8)];
    ImageProcessor page = new ByteProcessor(width, height);
    for (int i = 0; i < width * height; i++) {
      page.set(i, random.nextDouble() < share ? 0 : 255);
    }
    return page;
  }

  /** The same picture in this form. */
  public ImageProcessor of(ImageProcessor page) {
    ImageProcessor image = new ByteProcessor(page.getWidth(), page.getHeight());
    for (int i = 0; i < page.getPixelCount(); i++) {
      image.set(i, page.get(i) == 0 ? black : white);
    }
    if (palette.length > 0) {
      image.setColorModel(new IndexColorModel(8, 2, palette, 0, false, -1, 0));
    } else if (black > white) {
      image.invertLut();
    }
    return image;
  }
}
