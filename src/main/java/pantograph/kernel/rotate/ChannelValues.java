package pantograph.kernel.rotate;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/** Converts one channel of pixels to doubles and back. */
final class ChannelValues {
  private ChannelValues() {}

  /** Returns {@code reused}, or a new array if that is too short, filled from the window. */
  static double[] load(Window window, int channel, double[] reused) {
    int size = window.size();
    Pixels pixels = window.pixels();
    double[] values =
        reused != null && reused.length >= size ? reused : new double[pixels.length()];
    switch (pixels.type()) {
      case GRAY8:
        byte[] bytes = pixels.bytes();
        for (int i = 0; i < size; i++) {
          values[i] = bytes[i] & 0xff;
        }
        break;
      case GRAY16:
        short[] shorts = pixels.shorts();
        for (int i = 0; i < size; i++) {
          values[i] = shorts[i] & 0xffff;
        }
        break;
      case FLOAT:
        float[] floats = pixels.floats();
        for (int i = 0; i < size; i++) {
          values[i] = floats[i];
        }
        break;
      default:
        int[] colors = pixels.ints();
        for (int i = 0; i < size; i++) {
          values[i] = (colors[i] >> (16 - 8 * channel)) & 0xff;
        }
    }
    return values;
  }

  /** Rounds and clips to whole-number types. The channels of RGB must be stored in order. */
  static void store(double[] values, int length, int channel, Pixels into, int offset) {
    switch (into.type()) {
      case GRAY8:
        byte[] bytes = into.bytes();
        for (int i = 0; i < length; i++) {
          bytes[offset + i] = (byte) level(values[i], 0xff);
        }
        break;
      case GRAY16:
        short[] shorts = into.shorts();
        for (int i = 0; i < length; i++) {
          shorts[offset + i] = (short) level(values[i], 0xffff);
        }
        break;
      case FLOAT:
        float[] floats = into.floats();
        for (int i = 0; i < length; i++) {
          floats[offset + i] = (float) values[i];
        }
        break;
      default:
        int[] colors = into.ints();
        for (int i = 0; i < length; i++) {
          int others = channel == 0 ? PixelType.OPAQUE : colors[offset + i];
          colors[offset + i] = others | (level(values[i], 0xff) << (16 - 8 * channel));
        }
    }
  }

  private static int level(double value, int max) {
    return Math.max(0, Math.min(max, (int) (value + 0.5)));
  }
}
