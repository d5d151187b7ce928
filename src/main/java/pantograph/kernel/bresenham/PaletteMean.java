package pantograph.kernel.bresenham;

import java.util.Arrays;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.color.Recolored;

/** Averages indices by their colors. Nearness is Euclidean in RGB; ties go to the lower index. */
final class PaletteMean implements RowMean {
  private static final int INDICES = 256;
  private static final int MEMO_BITS = 16;

  private final int[] colors;
  private final int entries;
  private byte[] pairs;

  /**
   * Recent answers, as a color above its index. Threads share it without a lock: an int is written
   * whole, and every value ever stored is a right answer.
   */
  private final int[] memo = new int[1 << MEMO_BITS];

  /** Takes up to 256 colors, as 0xRRGGBB. */
  PaletteMean(int[] colors) {
    this.colors = Arrays.copyOf(colors, INDICES);
    this.entries = colors.length;
    Arrays.fill(memo, search(0));
  }

  Raster toColors(Raster indices) {
    return Recolored.toRgb(indices, colors);
  }

  Raster toIndices(Raster rgb) {
    return new Recolored(
        rgb,
        PixelType.GRAY8,
        (in, from, out, to, count) -> {
          int[] wanted = in.ints();
          byte[] indices = out.bytes();
          for (int i = 0; i < count; i++) {
            indices[to + i] = nearest(wanted[from + i]);
          }
        });
  }

  @Override
  public void of(Pixels near, Pixels far, Pixels out, int count) {
    byte[] table = pairs();
    byte[] a = near.bytes();
    byte[] b = far.bytes();
    byte[] means = out.bytes();
    for (int i = 0; i < count; i++) {
      means[i] = table[(a[i] & 0xff) << 8 | (b[i] & 0xff)];
    }
  }

  private synchronized byte[] pairs() {
    if (pairs == null) {
      pairs = new byte[INDICES * INDICES];
      for (int a = 0; a < INDICES; a++) {
        pairs[a << 8 | a] = (byte) a;
        for (int b = 0; b < a; b++) {
          pairs[a << 8 | b] = nearest(RowMean.ofColors(colors[a], colors[b]));
          pairs[b << 8 | a] = pairs[a << 8 | b];
        }
      }
    }
    return pairs;
  }

  private byte nearest(int color) {
    int key = color << 8;
    int slot = (key * 0x9e3779b1) >>> (Integer.SIZE - MEMO_BITS);
    int answer = memo[slot];
    if ((answer & ~0xff) != key) {
      answer = key | search(color);
      memo[slot] = answer;
    }
    return (byte) answer;
  }

  private int search(int color) {
    int best = Integer.MAX_VALUE;
    for (int i = 0; i < entries; i++) {
      int red = (colors[i] >> 16 & 0xff) - (color >> 16 & 0xff);
      int green = (colors[i] >> 8 & 0xff) - (color >> 8 & 0xff);
      int blue = (colors[i] & 0xff) - (color & 0xff);
      best = Math.min(best, (red * red + green * green + blue * blue) << 8 | i);
    }
    return best & 0xff;
  }
}
