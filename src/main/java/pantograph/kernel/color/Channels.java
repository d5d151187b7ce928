package pantograph.kernel.color;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/** Whole-number pixels as one int array for each channel, in which loops vectorize. */
public final class Channels {
  private Channels() {}

  /** Fills each channel's array from the start of a row; red comes first. */
  public static void split(Pixels row, int[][] channels) {
    if (row.type() == PixelType.GRAY8) {
      widen(row.bytes(), channels[0]);
    } else if (row.type() == PixelType.GRAY16) {
      widen(row.shorts(), channels[0]);
    } else {
      for (int c = 0; c < channels.length; c++) {
        extract(row.ints(), 16 - 8 * c, channels[c]);
      }
    }
  }

  private static void widen(byte[] in, int[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = in[i] & 0xff;
    }
  }

  private static void widen(short[] in, int[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = in[i] & 0xffff;
    }
  }

  private static void extract(int[] colors, int shift, int[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = colors[i] >> shift & 0xff;
    }
  }
}
