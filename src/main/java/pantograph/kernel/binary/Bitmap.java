package pantograph.kernel.binary;

import pantograph.kernel.Pixels;

/**
 * Rows of bits, set for black. Each row starts a word, with its first pixel in the lowest bit. The
 * bits past the width mean nothing. Only this package writes to a bitmap.
 */
public final class Bitmap {
  /** Loops may read this many words past the end of a row, the last row included. */
  private static final int SLACK = 3;

  public final int width;
  public final int height;
  final int stride;
  final long[] words;

  Bitmap(int width, int height) {
    this.width = width;
    this.height = height;
    this.stride = wordsFor(width);
    this.words = new long[Math.multiplyExact(stride, height) + SLACK];
  }

  /** Whether a bitmap of this size fits in an array. */
  public static boolean fits(long width, long height) {
    return Math.max(width, height) <= Pixels.MAX_LENGTH
        && (long) wordsFor((int) width) * height <= Pixels.MAX_LENGTH - SLACK;
  }

  void copyRow(int from, int to) {
    System.arraycopy(words, from * stride, words, to * stride, stride);
  }

  static int wordsFor(int bits) {
    return (bits + 63) >>> 6;
  }
}
