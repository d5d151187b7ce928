package pantograph.step.reference;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;

/** One channel of an image, in doubles. */
record Volume(double[][][] values) {
  /** One for each of the image's channels, or three for RGB. */
  static List<Volume> of(ImagePlus image) {
    boolean rgb = image.getBitDepth() == 24;
    List<Volume> channels = new ArrayList<>();
    for (int c = 0; c < (rgb ? 3 : image.getNChannels()); c++) {
      double[][][] values = new double[image.getNSlices()][image.getHeight()][image.getWidth()];
      for (int z = 0; z < values.length; z++) {
        ImageProcessor plane =
            image.getStack().getProcessor(image.getStackIndex(rgb ? 1 : c + 1, z + 1, 1));
        for (int y = 0; y < image.getHeight(); y++) {
          for (int x = 0; x < image.getWidth(); x++) {
            values[z][y][x] = rgb ? plane.get(x, y) >> (16 - 8 * c) & 0xff : plane.getf(x, y);
          }
        }
      }
      channels.add(new Volume(values));
    }
    return channels;
  }

  double at(int x, int y, int z) {
    return values[z][y][x];
  }
}
