package pantograph.kernel.bresenham;

import static org.junit.Assert.assertEquals;

import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.kernel.Raster;

/** Moves the reference's values, indexed [channel][y][x], to and from the kernels' pixels. */
final class Values {
  private Values() {}

  /** Each image is one plane, with a gap before and between the rows. */
  static Raster stored(PixelType type, double[][][]... images) {
    int width = images[0][0][0].length;
    int height = images[0][0].length;
    Plane[] planes = new Plane[images.length];
    for (int n = 0; n < images.length; n++) {
      Pixels pixels = Pixels.allocate(type, 3 + (width + 1) * height);
      planes[n] = new Plane(pixels, 3, width + 1);
      for (int i = 0; i < width * height; i++) {
        for (int c = 0; c < type.channels(); c++) {
          set(
              pixels,
              planes[n].indexOf(i % width, i / width),
              c,
              images[n][c][i / width][i % width]);
        }
      }
    }
    return new ArrayRaster(type, width, height, 1, n -> planes[n]);
  }

  private static void set(Pixels pixels, int at, int channel, double value) {
    switch (pixels.type()) {
      case GRAY8 -> pixels.bytes()[at] = (byte) (int) value;
      case GRAY16 -> pixels.shorts()[at] = (short) (int) value;
      case FLOAT -> pixels.floats()[at] = (float) value;
      case RGB -> pixels.ints()[at] |= (int) value << 16 - 8 * channel;
    }
  }

  static double get(Pixels pixels, int at, int channel) {
    return switch (pixels.type()) {
      case GRAY8 -> pixels.bytes()[at] & 0xff;
      case GRAY16 -> pixels.shorts()[at] & 0xffff;
      case FLOAT -> pixels.floats()[at];
      case RGB -> {
        assertEquals(0xff, pixels.ints()[at] >>> 24);
        yield pixels.ints()[at] >> 16 - 8 * channel & 0xff;
      }
    };
  }
}
