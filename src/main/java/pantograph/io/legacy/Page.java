package pantograph.io.legacy;

import ij.ImagePlus;
import ij.process.ImageProcessor;

/** An image or stack of a file, with what an {@link ImagePlus} has no place for. */
public final class Page {
  private final ImagePlus image;
  private final ImageProcessor alpha;
  private final boolean oneBit;

  /**
   * {@code alpha} is null where all is opaque. Otherwise the image is one plane of plain gray or
   * RGB, or three 16-bit channels, not premultiplied, and alpha has the depth of its samples.
   */
  public Page(ImagePlus image, ImageProcessor alpha, boolean oneBit) {
    this.image = image;
    this.alpha = alpha;
    this.oneBit = oneBit;
  }

  public Page(ImagePlus image) {
    this(image, null, false);
  }

  public ImagePlus image() {
    return image;
  }

  public ImageProcessor alpha() {
    return alpha;
  }

  /** Whether it should have one bit a pixel, as long as it is black and white. */
  public boolean isOneBit() {
    return oneBit;
  }

  /** Whether it is 48-bit color, which ImageJ holds as three channels and knows by the label. */
  boolean isDeepColor() {
    return image.getBitDepth() == 16
        && image.getStackSize() == 3
        && image.getNChannels() == 3
        && "Red".equals(image.getStack().getSliceLabel(1));
  }

  /** Whether it is one picture, and not a stack. */
  boolean isSingle() {
    return image.getStackSize() == 1 || isDeepColor();
  }

  /** The plane of this number, from 1, with its LUT. */
  ImageProcessor plane(int number) {
    return image.getStackSize() == 1 ? image.getProcessor() : image.getStack().getProcessor(number);
  }
}
