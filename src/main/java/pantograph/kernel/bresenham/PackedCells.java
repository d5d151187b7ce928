package pantograph.kernel.bresenham;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/** The cells of {@link Doubled} for whole numbers, with a pixel's channels as lanes of a long. */
final class PackedCells implements Doubled.Cells {
  /** Room for sixteen times a 16-bit value. */
  private static final int LANE_BITS = 21;

  private static final int LANE_MASK = (1 << LANE_BITS) - 1;
  private static final long HALVES = 8L | 8L << LANE_BITS | 8L << (2 * LANE_BITS);

  private final long[] above;
  private final long[] below;
  private final long[] upperSums;
  private final long[] lowerSums;

  PackedCells(int count) {
    above = new long[count + 1];
    below = new long[count + 1];
    upperSums = new long[2 * count];
    lowerSums = new long[2 * count];
  }

  @Override
  public void fill(Pixels top, Pixels bottom, Pixels upper, Pixels lower) {
    load(top, above);
    load(bottom, below);
    interpolate(above, below, upperSums, lowerSums, top.type() == PixelType.RGB);
    store(upperSums, upper);
    store(lowerSums, lower);
  }

  /**
   * In sixteenths. A triangle differs from the bilinear result by a multiple of the cell's twist,
   * so the choice needs no branch, which a photograph would mispredict half the time.
   */
  private static void interpolate(
      long[] top, long[] bottom, long[] upper, long[] lower, boolean color) {
    for (int i = 0; i < top.length - 1; i++) {
      long a = top[i];
      long b = top[i + 1];
      long c = bottom[i];
      long d = bottom[i + 1];
      int lean = distance(b, c, color) - distance(a, d, color);
      long twist = a + d - b - c;
      long falling = twist & (-lean >> 31);
      long rising = twist & (lean >> 31);
      long onFalling = 3 * (b + c + falling) - rising + a + d + HALVES;
      long onRising = 3 * (a + d - rising) + falling + b + c + HALVES;
      upper[2 * i] = 8 * a + onFalling;
      upper[2 * i + 1] = 8 * b + onRising;
      lower[2 * i] = 8 * c + onRising;
      lower[2 * i + 1] = 8 * d + onFalling;
    }
  }

  /** Summed over the channels, so that all of them follow the same diagonal. */
  private static int distance(long a, long b, boolean color) {
    if (!color) {
      return Math.abs((int) a - (int) b);
    }
    return Math.abs(lane(a, 0) - lane(b, 0))
        + Math.abs(lane(a, 1) - lane(b, 1))
        + Math.abs(lane(a, 2) - lane(b, 2));
  }

  private static int lane(long lanes, int index) {
    return (int) (lanes >>> (index * LANE_BITS)) & LANE_MASK;
  }

  private static void load(Pixels row, long[] lanes) {
    if (row.type() == PixelType.GRAY8) {
      byte[] bytes = row.bytes();
      for (int i = 0; i < lanes.length; i++) {
        lanes[i] = bytes[i] & 0xff;
      }
    } else if (row.type() == PixelType.GRAY16) {
      short[] shorts = row.shorts();
      for (int i = 0; i < lanes.length; i++) {
        lanes[i] = shorts[i] & 0xffff;
      }
    } else {
      int[] colors = row.ints();
      for (int i = 0; i < lanes.length; i++) {
        long rgb = colors[i];
        lanes[i] =
            (rgb & 0xff)
                | (rgb & 0xff00) << (LANE_BITS - 8)
                | (rgb & 0xff0000) << (2 * LANE_BITS - 16);
      }
    }
  }

  private static void store(long[] sixteenths, Pixels row) {
    if (row.type() == PixelType.GRAY8) {
      byte[] bytes = row.bytes();
      for (int i = 0; i < sixteenths.length; i++) {
        bytes[i] = (byte) (sixteenths[i] >>> 4);
      }
    } else if (row.type() == PixelType.GRAY16) {
      short[] shorts = row.shorts();
      for (int i = 0; i < sixteenths.length; i++) {
        shorts[i] = (short) (sixteenths[i] >>> 4);
      }
    } else {
      int[] colors = row.ints();
      for (int i = 0; i < sixteenths.length; i++) {
        long lanes = sixteenths[i] >>> 4;
        colors[i] =
            PixelType.OPAQUE
                | ((int) lanes & 0xff)
                | ((int) (lanes >>> (LANE_BITS - 8)) & 0xff00)
                | ((int) (lanes >>> (2 * LANE_BITS - 16)) & 0xff0000);
      }
    }
  }
}
