package pantograph.io.tiff.read;

import java.io.IOException;
import java.nio.ByteOrder;
import pantograph.io.tiff.directory.Photometric;
import pantograph.kernel.dither.Tones;

/** The samples that stand in for a strip or tile that was never written. */
final class BlankRows {
  private BlankRows() {}

  /** Whether samples can show any color. Indices, signed numbers and floats have no white. */
  static boolean canShowColor(PageFormat format) {
    return format.photometric != Photometric.PALETTE
        && (format.type == null || format.hasWholeUnsignedSamples());
  }

  /** A row of one layer as it would be decoded, in a color given as 0xRRGGBB. Alpha stays 0. */
  static byte[] of(PageFormat format, int layer, int width, int color) throws IOException {
    byte[] row = new byte[(int) format.rowBytes(width)];
    int perPixel = format.samplesPerLayer();
    boolean swaps = format.bits == 16 && format.directory.order() == ByteOrder.LITTLE_ENDIAN;
    for (int sample = 0; sample < perPixel; sample++) {
      int value = (level(format, layer + sample, color) * ((1 << format.bits) - 1) + 127) / 255;
      int stored = swaps ? Character.reverseBytes((char) value) : value;
      for (long x = 0; x < width; x++) {
        long first = (x * perPixel + sample) * format.bits;
        for (int bit = 0; bit < format.bits; bit++) {
          int set = stored >> (format.bits - 1 - bit) & 1;
          row[(int) ((first + bit) / 8)] |= (byte) (set << (7 - (int) ((first + bit) % 8)));
        }
      }
    }
    return row;
  }

  /** From 0 to 255. */
  private static int level(PageFormat format, int sample, int color) throws IOException {
    if (format.hasAlpha() && sample == format.samples - 1) {
      return 0;
    }
    int light =
        format.colorSamples() > 1 && sample < 3
            ? color >> (16 - 8 * sample) & 0xff
            : Tones.luma(color);
    if (format.photometric == Photometric.CMYK) {
      return sample < 3 ? 255 - light : 0;
    }
    return format.photometric == Photometric.WHITE_IS_ZERO ? 255 - light : light;
  }
}
