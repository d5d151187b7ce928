package pantograph.image.roi;

import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.function.IntUnaryOperator;
import pantograph.image.plane.Planes;
import pantograph.kernel.Axis;
import pantograph.kernel.Raster;
import pantograph.kernel.Renderer;
import pantograph.kernel.Sampled;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Picture;

/** Images in an overlay. They are often masks or labels, so they are sampled and never mixed. */
final class ImageRois {
  private ImageRois() {}

  /** The part that lies over the result, on the result's pixels; null if there is none. */
  static Roi scale(ImageRoi roi, Picture result) {
    AxisCalibration x = result.grid().x();
    AxisCalibration y = result.grid().y();
    Rectangle before = roi.getBounds();
    int[] columns = span(x, before.x, before.width, result.width());
    int[] rows = span(y, before.y, before.height, result.height());
    if (columns[0] >= columns[1] || rows[0] >= rows[1]) {
      return null;
    }
    ImageProcessor image = roi.getProcessor();
    Raster sampled =
        new Sampled(
            Planes.describe(image).raster(),
            columns[1] - columns[0],
            rows[1] - rows[0],
            picks(x.moved(columns[0], 1), before.x, before.width, image.getWidth()),
            picks(y.moved(rows[0], 1), before.y, before.height, image.getHeight()),
            Axis.unchanged(1));
    ImageProcessor pixels =
        Planes.processor(
            Renderer.render(sampled), sampled.width(), sampled.height(), image.getColorModel());
    if (image.getBitDepth() != 24) {
      pixels.setMinAndMax(image.getMin(), image.getMax());
    }
    ImageRoi scaled = (ImageRoi) roi.clone();
    scaled.setProcessor(pixels);
    scaled.setLocation(columns[0], rows[0]);
    return scaled;
  }

  /** The first pixel and the one after the last; at least one before they are cut to the size. */
  private static int[] span(AxisCalibration ruler, int start, int length, int size) {
    long first = Math.round(ruler.fromSource(start));
    long end = Math.max(first + 1, Math.round(ruler.fromSource((double) start + length)));
    return new int[] {(int) Math.max(0, first), (int) Math.min(size, end)};
  }

  private static IntUnaryOperator picks(AxisCalibration ruler, int start, int length, int pixels) {
    return i -> {
      double position = (ruler.toSource(i + 0.5) - start) * pixels / length;
      return Math.max(0, Math.min(pixels - 1, (int) (position + 1e-9)));
    };
  }
}
