package pantograph.io.legacy;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.MultiPixelPackedSampleModel;
import java.awt.image.Raster;
import java.nio.ByteBuffer;

/** Pictures of up to 8 bits with a palette, which is also how decoders give 1, 2 and 4-bit gray. */
final class Palettes {
  private Palettes() {}

  /** {@code size} is the number of entries in the file; decoders fill the palette up. */
  static Page page(Raster raster, IndexColorModel palette, int size) {
    int width = raster.getWidth();
    int height = raster.getHeight();
    int[] colors = new int[Math.max(256, palette.getMapSize())];
    palette.getRGBs(colors);
    boolean blackAndWhite =
        size == 2 && (colors[0] ^ colors[1]) == 0xffffff && isExtreme(colors[0]);
    if (blackAndWhite && raster.getSampleModel().getSampleSize(0) == 1) {
      return new Page(gray(width, height, unpack(raster, colors[0])), null, true);
    }
    byte[] indices = (byte[]) Planar.band(raster, 0).getPixels();
    if (palette.hasAlpha() && usesTransparency(indices, colors, size)) {
      int[] pixels = new int[indices.length];
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = colors[indices[i] & 0xff];
      }
      return Planar.ofArgb(width, height, pixels);
    }
    if (blackAndWhite || isGrayRamp(colors, size)) {
      for (int i = 0; i < indices.length; i++) {
        indices[i] = (byte) colors[indices[i] & 0xff];
      }
      return new Page(gray(width, height, indices), null, blackAndWhite);
    }
    IndexColorModel lut = new IndexColorModel(8, size, colors, 0, false, -1, 0);
    return new Page(new ImagePlus("", new ByteProcessor(width, height, indices, lut)));
  }

  private static ImagePlus gray(int width, int height, byte[] pixels) {
    return new ImagePlus("", new ByteProcessor(width, height, pixels));
  }

  private static boolean isExtreme(int color) {
    return color == 0xff000000 || color == 0xffffffff;
  }

  private static boolean isGrayRamp(int[] colors, int size) {
    for (int i = 0; i < size; i++) {
      if (size == 1 || (colors[i] & 0xffffff) != i * 255 / (size - 1) * 0x010101) {
        return false;
      }
    }
    return true;
  }

  private static boolean usesTransparency(byte[] indices, int[] colors, int size) {
    for (byte index : indices) {
      if (colors[index & 0xff] >>> 24 != 0xff && (index & 0xff) < size) {
        return true;
      }
    }
    return false;
  }

  /** Eight pixels at a time, since scans are large and Java 2D goes one by one. */
  private static byte[] unpack(Raster bits, int colorOfZero) {
    long[] spread = new long[256];
    for (int value = 0; value < spread.length; value++) {
      for (int bit = 7; bit >= 0; bit--) {
        spread[value] = (spread[value] << 8) | ((-((value >> bit) & 1) ^ colorOfZero) & 0xff);
      }
    }
    int width = bits.getWidth();
    int stride = ((MultiPixelPackedSampleModel) bits.getSampleModel()).getScanlineStride();
    byte[] packed = ((DataBufferByte) bits.getDataBuffer()).getData();
    byte[] pixels = new byte[width * bits.getHeight()];
    ByteBuffer row = ByteBuffer.allocate(8 * stride);
    for (int y = 0; y < bits.getHeight(); y++) {
      for (int i = 0; i < stride; i++) {
        row.putLong(8 * i, spread[packed[y * stride + i] & 0xff]);
      }
      System.arraycopy(row.array(), 0, pixels, y * width, width);
    }
    return pixels;
  }
}
