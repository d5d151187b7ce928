package pantograph.kernel.light;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/** Loads 8-bit and RGB rows as linear light, and stores them again, by table. */
public final class LightLoops {
  private LightLoops() {}

  /** {@code light} has a float for each of the 256 values. */
  public static void load(float[] light, Pixels in, int offset, float[][] line, int length) {
    if (in.type() == PixelType.RGB) {
      loadColors(light, in.ints(), offset, line, length);
    } else {
      loadGrays(light, in.bytes(), offset, line[0], length);
    }
  }

  public static void store(Transfer transfer, float[][] line, Pixels out, int offset, int length) {
    if (out.type() == PixelType.RGB) {
      storeColors(transfer, line, out.ints(), offset, length);
    } else {
      storeGrays(transfer, line[0], out.bytes(), offset, length);
    }
  }

  private static void loadGrays(float[] light, byte[] in, int offset, float[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = light[in[offset + i] & 0xff];
    }
  }

  private static void loadColors(float[] light, int[] in, int offset, float[][] out, int length) {
    float[] red = out[0];
    float[] green = out[1];
    float[] blue = out[2];
    for (int i = 0; i < length; i++) {
      int color = in[offset + i];
      red[i] = light[color >> 16 & 0xff];
      green[i] = light[color >> 8 & 0xff];
      blue[i] = light[color & 0xff];
    }
  }

  private static void storeGrays(Transfer transfer, float[] in, byte[] out, int offset, int n) {
    for (int i = 0; i < n; i++) {
      out[offset + i] = (byte) transfer.nearestValue(in[i]);
    }
  }

  private static void storeColors(Transfer transfer, float[][] in, int[] out, int offset, int n) {
    float[] red = in[0];
    float[] green = in[1];
    float[] blue = in[2];
    for (int i = 0; i < n; i++) {
      out[offset + i] =
          PixelType.OPAQUE
              | transfer.nearestValue(red[i]) << 16
              | transfer.nearestValue(green[i]) << 8
              | transfer.nearestValue(blue[i]);
    }
  }
}
