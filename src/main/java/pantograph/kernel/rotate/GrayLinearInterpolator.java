package pantograph.kernel.rotate;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Words;

/**
 * Interpolates 8-bit and 16-bit pixels in whole numbers, and rounds once.
 *
 * <p>It computes a block of several rows at a time, in short loops over ints that HotSpot
 * vectorizes; only the fetching of pixels stays scalar. Blocks lie on a fixed grid of the result,
 * and a position is that of its block's corner plus an offset that is the same in every block.
 */
final class GrayLinearInterpolator implements Interpolator {
  private static final int COLUMNS = SkewedLine.ANCHOR_SPACING;
  private static final int ROWS = 8;
  private static final int SIZE = COLUMNS * ROWS;

  private static final int BITS = SkewedLine.FRACTION_BITS;

  /** 8-bit pixels need only the upper bits of a fraction. */
  private static final int BYTE_BITS = 12;

  private static final int BYTE_MASK = (1 << BYTE_BITS) - 1;

  /** 16-bit pixels are multiplied by each half of a fraction, so that no product overflows. */
  private static final int HALF_BITS = BITS / 2;

  private static final int HALF_MASK = (1 << HALF_BITS) - 1;

  private final boolean bytes;
  private final PixelPairs pairs = new PixelPairs();
  private final int[] offsetsX = new int[SIZE];
  private final int[] offsetsY = new int[SIZE];

  private final int[] values = new int[SIZE];
  private final int[] lower = new int[SIZE];

  private final Pixels block;

  /** The row of the result at which {@link #block} begins, or -1. */
  private long blockTop;

  GrayLinearInterpolator(PixelType type, SkewedLine walk) {
    bytes = type == PixelType.GRAY8;
    block = Pixels.allocate(type, SIZE);
    for (int row = 0, i = 0; row < ROWS; row++) {
      long x = row * walk.rowStepX;
      long y = row * walk.rowStepY;
      for (int column = 0; column < COLUMNS; column++, i++, x += walk.stepX, y += walk.stepY) {
        // The pixels that will share an int lie in different halves, or quarters, of the block.
        int place = bytes ? i / 4 + i % 4 * (SIZE / 4) : i / 2 + i % 2 * (SIZE / 2);
        offsetsX[place] = shortened(x);
        offsetsY[place] = shortened(y);
      }
    }
  }

  /** A position in an int, which leaves 10 bits for the pixel: enough within a window. */
  private static int shortened(long position) {
    return (int) (((position >> (31 - BITS)) + 1) >> 1);
  }

  @Override
  public int margin() {
    return 1;
  }

  @Override
  public void prepare(Window window) {
    pairs.load(window);
    blockTop = -1;
  }

  @Override
  public void interpolate(Window window, SkewedLine walk, Pixels into, int offset) {
    int row = (int) (walk.row % ROWS);
    int column = (int) (walk.column % COLUMNS);
    if (walk.row - row != blockTop) {
      blockTop = walk.row - row;
      // The addend makes the 8-bit fraction the nearest one, and not the next lower.
      long shift = (bytes ? SkewedLine.HALF >> BYTE_BITS : 0) - SkewedLine.HALF;
      computeBlock(
          shortened(walk.anchorX(walk.column - column, blockTop, window.box()) + shift),
          shortened(walk.anchorY(walk.column - column, blockTop, window.box()) + shift));
    }
    block.copyTo(row * COLUMNS + column, into, offset, walk.length);
  }

  private void computeBlock(int x, int y) {
    pairs.gather(offsetsX, x, offsetsY, y, values, lower);
    if (bytes) {
      mixBytePairs(values, offsetsX, x);
      mixBytePairs(lower, offsetsX, x);
      mixByteRows(values, lower, offsetsY, y);
      pack(SIZE / 2, Short.SIZE);
      pack(SIZE / 4, Byte.SIZE);
    } else {
      mixShortPairs(values, offsetsX, x);
      mixShortPairs(lower, offsetsX, x);
      mixShortRows(values, lower, offsetsY, y);
      pack(SIZE / 2, Short.SIZE);
    }
    Words.store(values, block, 0, SIZE);
  }

  /** Leaves values with {@link #BYTE_BITS} of fraction. */
  private static void mixBytePairs(int[] pairs, int[] xs, int x) {
    for (int i = 0; i < pairs.length; i++) {
      int left = pairs[i] & 0xff;
      int rise = ((pairs[i] >> 8) & 0xff) - left;
      pairs[i] = (left << BYTE_BITS) + rise * (((xs[i] + x) >> (BITS - BYTE_BITS)) & BYTE_MASK);
    }
  }

  /** The product may wrap around, but the sum fits in 32 bits without a sign. */
  private static void mixByteRows(int[] upper, int[] lower, int[] ys, int y) {
    for (int i = 0; i < upper.length; i++) {
      int rise = (lower[i] - upper[i]) * (((ys[i] + y) >> (BITS - BYTE_BITS)) & BYTE_MASK);
      upper[i] = ((upper[i] << BYTE_BITS) + rise + (1 << (2 * BYTE_BITS - 1))) >>> (2 * BYTE_BITS);
    }
  }

  /** Leaves values with {@link #HALF_BITS} of fraction. */
  private static void mixShortPairs(int[] pairs, int[] xs, int x) {
    for (int i = 0; i < pairs.length; i++) {
      int left = pairs[i] & 0xffff;
      int rise = (pairs[i] >>> 16) - left;
      int fine = (rise * ((xs[i] + x) & HALF_MASK)) >> HALF_BITS;
      pairs[i] = (left << HALF_BITS) + rise * (((xs[i] + x) >> HALF_BITS) & HALF_MASK) + fine;
    }
  }

  private static void mixShortRows(int[] upper, int[] lower, int[] ys, int y) {
    for (int i = 0; i < upper.length; i++) {
      int rise = lower[i] - upper[i];
      int levels = rise >> HALF_BITS;
      int coarse = ((ys[i] + y) >> HALF_BITS) & HALF_MASK;
      int fine = (levels * ((ys[i] + y) & HALF_MASK) + (rise & HALF_MASK) * coarse) >> HALF_BITS;
      upper[i] = (upper[i] + levels * coarse + fine + (1 << (HALF_BITS - 1))) >> HALF_BITS;
    }
  }

  /** Moves the second {@code count} values into higher bits of the first. */
  private void pack(int count, int shift) {
    System.arraycopy(values, count, lower, 0, count);
    merge(values, lower, shift, count);
  }

  private static void merge(int[] low, int[] high, int shift, int count) {
    for (int i = 0; i < count; i++) {
      low[i] |= high[i] << shift;
    }
  }
}
