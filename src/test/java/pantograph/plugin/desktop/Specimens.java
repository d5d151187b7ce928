package pantograph.plugin.desktop;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Random;

/** Seeded images, made with ImageJ alone. */
final class Specimens {
  private Specimens() {}

  /** {@code type} is "8-bit", "16-bit", "32-bit" or "RGB". */
  static ImagePlus noise(String type, int width, int height, int slices) {
    ImagePlus image = IJ.createImage("noise", type + " black", width, height, slices);
    Random random = new Random(1);
    for (int n = 1; n <= slices; n++) {
      ImageProcessor plane = image.getStack().getProcessor(n);
      for (int i = 0; i < width * height; i++) {
        if (type.equals("RGB")) {
          plane.set(i, random.nextInt());
        } else {
          plane.setf(i, random.nextInt(256));
        }
      }
    }
    image.resetDisplayRange();
    return image;
  }

  static ImagePlus gray() {
    return noise("8-bit", 64, 48, 1);
  }

  static ImagePlus binary() {
    ImagePlus image = gray();
    image.getProcessor().threshold(127);
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 0.1;
    image.getCalibration().pixelHeight = 0.1;
    return image;
  }

  /** 32-bit with a NaN; 64 x 48 x 6 voxels of 0.5 x 0.5 x 2 µm. */
  static ImagePlus volume() {
    ImagePlus image = noise("32-bit", 64, 48, 6);
    image.getProcessor().setf(5, 5, Float.NaN);
    image.getCalibration().setUnit("micron");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelHeight = 0.5;
    image.getCalibration().pixelDepth = 2;
    return image;
  }

  static ImagePlus shown(ImagePlus image) {
    image.show();
    return image;
  }
}
