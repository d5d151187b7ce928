package pantograph.image.roi;

import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import pantograph.kernel.Affine;
import pantograph.picture.Picture;

/** Images in an overlay. They are often masks or labels, so they are sampled and never mixed. */
final class ImageRois {
  /** The darkest color that stays visible where ImageJ makes zero transparent. */
  private static final int NEARLY_BLACK = 0xff020202;

  private ImageRois() {}

  /** The part that lies over the result, on the result's pixels; null if there is none. */
  static Roi scale(ImageRoi roi, Picture result) {
    Rectangle before = roi.getBounds();
    Rectangle2D moved =
        RoiScaler.transform(result.grid().fromSource())
            .createTransformedShape(before)
            .getBounds2D();
    int[] columns = span(moved.getMinX(), moved.getMaxX(), result.width());
    int[] rows = span(moved.getMinY(), moved.getMaxY(), result.height());
    if (columns[0] >= columns[1] || rows[0] >= rows[1]) {
      return null;
    }
    ImageProcessor image = roi.getProcessor();
    Affine toImage =
        Affine.shift(columns[0], rows[0])
            .then(result.grid().toSource())
            .then(Affine.shift(-before.x, -before.y))
            .then(
                Affine.scaling(
                    (double) image.getWidth() / before.width,
                    (double) image.getHeight() / before.height));
    ImageRoi scaled = (ImageRoi) roi.clone();
    // The corners around a turned image must not hide what lies below, and only zero can be clear.
    boolean gainsCorners = !toImage.keepsAxes() && !roi.getZeroTransparent();
    ImageProcessor opaque = gainsCorners ? withoutBlack(image) : image;
    scaled.setProcessor(sample(opaque, toImage, columns[1] - columns[0], rows[1] - rows[0]));
    scaled.setZeroTransparent(gainsCorners || roi.getZeroTransparent());
    scaled.setLocation(columns[0], rows[0]);
    return scaled;
  }

  /** The first pixel and the one after the last; at least one before they are cut to the size. */
  private static int[] span(double from, double to, int size) {
    long first = Math.round(from);
    long end = Math.max(first + 1, Math.round(to));
    return new int[] {(int) Math.max(0, first), (int) Math.min(size, end)};
  }

  private static ImageProcessor sample(
      ImageProcessor image, Affine toImage, int width, int height) {
    ImageProcessor pixels = image.createProcessor(width, height);
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        int x = (int) Math.floor(toImage.x(column + 0.5, row + 0.5) + 1e-9);
        int y = (int) Math.floor(toImage.y(column + 0.5, row + 0.5) + 1e-9);
        int nearestX = Math.max(0, Math.min(image.getWidth() - 1, x));
        int nearestY = Math.max(0, Math.min(image.getHeight() - 1, y));
        boolean shown = toImage.keepsAxes() || (x == nearestX && y == nearestY);
        pixels.set(column, row, shown ? image.get(nearestX, nearestY) : 0);
      }
    }
    pixels.setColorModel(image.getColorModel());
    if (image.getBitDepth() != 24) {
      pixels.setMinAndMax(image.getMin(), image.getMax());
    }
    return pixels;
  }

  private static ImageProcessor withoutBlack(ImageProcessor image) {
    ImageProcessor colors = image.duplicate().convertToRGB();
    for (int y = 0; y < colors.getHeight(); y++) {
      for (int x = 0; x < colors.getWidth(); x++) {
        if (colors.getPixelValue(x, y) <= 1) {
          colors.set(x, y, NEARLY_BLACK);
        }
      }
    }
    return colors;
  }
}
