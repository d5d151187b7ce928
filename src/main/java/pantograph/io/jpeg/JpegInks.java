package pantograph.io.jpeg;

import pantograph.io.common.ReadContext;
import pantograph.io.read.InkColors;

/** Turns the rows of a JPEG of four inks into sRGB. JPEG stores 255 for no ink. */
final class JpegInks {
  private final boolean ycck;
  private final byte[] inks;
  private final byte[] colors;
  private final InkColors conversion;

  JpegInks(int width, boolean ycck, byte[] profile, ReadContext context) {
    this.ycck = ycck;
    this.inks = new byte[4 * width];
    this.colors = new byte[3 * width];
    this.conversion = new InkColors(profile, context);
  }

  /** The result is valid until the next call. */
  byte[] toRgb(byte[] stored, int offset) {
    for (int i = 0; i < inks.length; i += 4) {
      for (int k = 0; k < 4; k++) {
        inks[i + k] = (byte) ~stored[offset + i + k];
      }
      if (ycck) {
        int luma = stored[offset + i] & 0xff;
        int blue = (stored[offset + i + 1] & 0xff) - 128;
        int red = (stored[offset + i + 2] & 0xff) - 128;
        inks[i] = clamp(luma + 1.402f * red);
        inks[i + 1] = clamp(luma - 0.344136f * blue - 0.714136f * red);
        inks[i + 2] = clamp(luma + 1.772f * blue);
      }
    }
    conversion.toRgb(inks, colors);
    return colors;
  }

  private static byte clamp(float value) {
    return (byte) Math.max(0, Math.min(255, (int) (value + 0.5f)));
  }
}
