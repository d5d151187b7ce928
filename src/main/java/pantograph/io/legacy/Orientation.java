package pantograph.io.legacy;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.awt.image.ColorModel;

/** Turns a picture upright, as the orientation tag of TIFF and Exif (1 to 8) asks. */
final class Orientation {
  private Orientation() {}

  static Page upright(Page page, int orientation) {
    if (orientation < 2 || orientation > 8) {
      return page;
    }
    ImagePlus image = page.image();
    ImageStack turned = new ImageStack();
    for (int n = 1; n <= image.getStackSize(); n++) {
      turned.addSlice(image.getStack().getSliceLabel(n), turn(page.plane(n), orientation));
    }
    ImagePlus upright = Planar.channels(turned);
    upright.setCalibration(image.getCalibration());
    if (orientation > 4) {
      Calibration calibration = upright.getCalibration();
      calibration.pixelWidth = image.getCalibration().pixelHeight;
      calibration.pixelHeight = image.getCalibration().pixelWidth;
    }
    return new Page(
        upright, page.alpha() == null ? null : turn(page.alpha(), orientation), page.isOneBit());
  }

  private static ImageProcessor turn(ImageProcessor plane, int orientation) {
    ColorModel lut = plane.getColorModel();
    ImageProcessor turned = orientation > 4 ? plane.rotateRight() : plane;
    if (orientation == 2 || orientation == 3 || orientation == 5 || orientation == 8) {
      turned.flipHorizontal();
    }
    if (orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8) {
      turned.flipVertical();
    }
    turned.setColorModel(lut);
    return turned;
  }
}
