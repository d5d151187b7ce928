package pantograph.kernel.dither;

import java.util.Arrays;

/**
 * Errors of 7, 3, 5 and 1 sixteenths, left to right, unclipped, with no branch.
 *
 * <p>The chain from pixel to pixel bounds the speed, so that loop does only what it must. A pixel's
 * excess is its value with all errors, less the threshold; its own error is the excess plus {@link
 * #IF_WHITE}, plus {@link #WHITE} if it became black.
 */
final class FloydSteinberg implements ErrorDiffusion.Diffusion {
  private static final int FRACTION_BITS = 12;
  private static final int WHITE = 255 << FRACTION_BITS;
  private static final int THRESHOLD = 128 << FRACTION_BITS;
  private static final int IF_WHITE = THRESHOLD - WHITE;

  /** The part of the error from the left that is the same for every pixel. */
  private static final int FROM_LEFT = 7 * IF_WHITE / 16;

  /** For each column, the error from the row above, and all constants. */
  private final int[] given;

  private final int[] errors;
  private final int[] left;
  private final int[] right;

  FloydSteinberg(int width) {
    given = new int[width];
    errors = new int[width];
    left = new int[width];
    right = new int[width];
    Arrays.fill(given, FROM_LEFT - THRESHOLD);
  }

  @Override
  public void nextRow(byte[] grays, int offset, byte[] into) {
    decide(grays, offset, given, errors, into);
    excessToError(errors);
    System.arraycopy(errors, 0, left, 1, errors.length - 1);
    System.arraycopy(errors, 1, right, 0, errors.length - 1);
    handDown(left, errors, right, given);
  }

  private static void decide(byte[] grays, int offset, int[] given, int[] excesses, byte[] into) {
    int ofExcess = -FROM_LEFT;
    int ofBlack = 0;
    for (int x = 0; x < into.length; x++) {
      int excess =
          ofExcess + (ofBlack + (((grays[offset + x] & 0xff) << FRACTION_BITS) + given[x]));
      int black = excess >> 31;
      excesses[x] = excess;
      into[x] = (byte) ~black;
      ofExcess = (7 * excess) >> 4;
      ofBlack = black & (7 * WHITE / 16);
    }
  }

  private static void excessToError(int[] values) {
    for (int x = 0; x < values.length; x++) {
      values[x] += (values[x] >> 31 & WHITE) + IF_WHITE;
    }
  }

  private static void handDown(int[] left, int[] above, int[] right, int[] given) {
    for (int x = 0; x < given.length; x++) {
      given[x] = ((left[x] + 5 * above[x] + 3 * right[x]) >> 4) + (FROM_LEFT - THRESHOLD);
    }
  }
}
