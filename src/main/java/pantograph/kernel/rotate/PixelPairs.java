package pantograph.kernel.rotate;

import pantograph.kernel.Words;

/**
 * For each pixel of an 8-bit or 16-bit window, an int whose lowest bits hold that pixel and its
 * right neighbor, so that one load fetches both.
 *
 * <p>An int holds n pixels, 4 or 2. The table is n bulk copies of the window, one after the other,
 * of which copy k begins at pixel k.
 */
final class PixelPairs {
  /** Its length is a power of two, so that a mask keeps any index within it. */
  private int[] table = new int[0];

  private int pixelsPerInt;
  private int copyLength;
  private int intsPerRow;

  void load(Window window) {
    pixelsPerInt = Integer.BYTES / window.type().bytesPerPixel();
    copyLength = window.size() / pixelsPerInt;
    intsPerRow = window.width() / pixelsPerInt;
    if (table.length < window.size()) {
      table = new int[2 * Integer.highestOneBit(window.size())];
    }
    for (int k = 0; k < pixelsPerInt; k++) {
      Words.load(window.pixels(), k, window.size() - k, table, k * copyLength);
    }
  }

  /**
   * Fetches the pairs at some offsets from a corner (x, y), and those one row below. A position
   * outside the window gives some pair of no meaning.
   */
  void gather(int[] xs, int x, int[] ys, int y, int[] upper, int[] lower) {
    findIndices(xs, x, ys, y, lower);
    fetch(table, intsPerRow, upper, lower);
  }

  private void findIndices(int[] xs, int x, int[] ys, int y, int[] out) {
    int rowLength = intsPerRow;
    int length = copyLength;
    int mask = pixelsPerInt - 1;
    int shift = SkewedLine.FRACTION_BITS + Integer.numberOfTrailingZeros(pixelsPerInt);
    for (int i = 0; i < out.length; i++) {
      int copyNumber = ((xs[i] + x) >>> SkewedLine.FRACTION_BITS) & mask;
      out[i] =
          copyNumber * length
              + ((ys[i] + y) >>> SkewedLine.FRACTION_BITS) * rowLength
              + ((xs[i] + x) >>> shift);
    }
  }

  /** The indices come in {@code lower}. */
  private static void fetch(int[] table, int rowLength, int[] upper, int[] lower) {
    for (int i = 0; i < lower.length; i++) {
      int index = lower[i];
      upper[i] = table[index & (table.length - 1)];
      lower[i] = table[(index + rowLength) & (table.length - 1)];
    }
  }
}
