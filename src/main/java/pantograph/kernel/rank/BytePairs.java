package pantograph.kernel.rank;

/** Helps to reduce each two neighbors of a row of 8-bit pixels that lie four to an int. */
final class BytePairs {
  private BytePairs() {}

  /** Repeats the last pixel of a row of odd length, so that it has a partner. */
  static void completeLast(int[] words, int pixels) {
    if (pixels % 2 == 1) {
      int shift = 8 * (pixels % 4);
      int word = words[pixels / 4];
      words[pixels / 4] = (word & ~(0xff << shift)) | (word << 8 & 0xff << shift);
    }
  }

  /** Puts the right pixel of each pair where the left one lies. */
  static void rightOnes(int[] words, int[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = words[i] >>> 8;
    }
  }

  /** Moves the left pixels of all pairs together. The array has a word to spare. */
  static void keepLeftOnes(int[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = (words[i] & 0xff) | (words[i] >>> 8 & 0xff00);
    }
    int half = (count + 1) / 2;
    for (int i = 0; i < half; i++) {
      words[i] = words[2 * i] | words[2 * i + 1] << 16;
    }
  }
}
