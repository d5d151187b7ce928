package pantograph.kernel.dither;

/** Errors of 7, 3, 5 and 1 sixteenths, left to right, unclipped, with no branch. */
final class FloydSteinberg implements Diffused.Diffusion {
  private static final int FRACTION_BITS = 12;
  private static final int WHITE = 255 << FRACTION_BITS;
  private static final int THRESHOLD = 128 << FRACTION_BITS;

  /** Sixteen times the error that the row above left for column x, at x + 1. */
  private final int[] errors;

  FloydSteinberg(int width) {
    errors = new int[width + 1];
  }

  @Override
  public void nextRow(byte[] grays, int offset, byte[] into) {
    int[] below = errors;
    int belowLeft = 0;
    int belowHere = 0;
    // What comes from the left is 7/16 of (excess + THRESHOLD - WHITE or 0). Its two parts are
    // computed side by side, because the chain from pixel to pixel bounds the speed.
    int ofExcess = 0;
    int ofLevel = 0;
    for (int x = 0; x < into.length; x++) {
      int given = ((grays[offset + x] & 0xff) << FRACTION_BITS) + (below[x + 1] >> 4) - THRESHOLD;
      int excess = ofExcess + (ofLevel + given);
      int black = excess >> 31;
      into[x] = (byte) ~black;
      ofExcess = (7 * excess) >> 4;
      ofLevel = (black & 7 * WHITE / 16) + 7 * (THRESHOLD - WHITE) / 16;
      int error = excess + (black & WHITE) + (THRESHOLD - WHITE);
      below[x] = belowLeft + 3 * error;
      belowLeft = belowHere + 5 * error;
      belowHere = error;
    }
    below[into.length] = belowLeft;
  }
}
