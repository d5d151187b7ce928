package pantograph.kernel.rank;

/**
 * Compares 8-bit pixels that lie eight to a long, without a branch. Java 8 vectorizes loops of this
 * size only for longs.
 */
final class BytePairs {
  private static final long TOP_BITS = 0x8080808080808080L;
  private static final long LEFT_ONES = 0x00ff00ff00ff00ffL;

  private BytePairs() {}

  /** Repeats the last pixel of a row of odd length, so that it has a partner. */
  static void completeLast(long[] words, int pixels) {
    if (pixels % 2 == 1) {
      long place = 0xffL << (8 * (pixels % 8));
      words[pixels / 8] = (words[pixels / 8] & ~place) | (words[pixels / 8] << 8 & place);
    }
  }

  /** Leaves the higher or the lower of each two in {@code kept}. */
  static void keep(boolean highest, long[] kept, long[] other, int count) {
    if (highest) {
      for (int i = 0; i < count; i++) {
        kept[i] = other[i] ^ swapWhereGreater(kept[i], other[i]);
      }
    } else {
      for (int i = 0; i < count; i++) {
        kept[i] ^= swapWhereGreater(kept[i], other[i]);
      }
    }
  }

  /** Leaves the lower of each two in one array, and the higher in the other. */
  static void sort(long[] low, long[] high, int count) {
    for (int i = 0; i < count; i++) {
      long swap = swapWhereGreater(low[i], high[i]);
      low[i] ^= swap;
      high[i] ^= swap;
    }
  }

  /** a ^ b in the bytes where a is greater, and 0 in the others. */
  private static long swapWhereGreater(long a, long b) {
    long difference = a ^ b;
    // Half of a + 255 - b, which reaches 128 exactly where a > b.
    long greater = ((a & difference) + (~difference >>> 1 & ~TOP_BITS)) & TOP_BITS;
    return difference & ((greater << 1) - (greater >>> 7));
  }

  /** Puts the higher or the lower pixel of each pair where the left one lies. */
  static void keepOfPairs(boolean highest, long[] words, long[] scratch, int count) {
    for (int i = 0; i < count; i++) {
      scratch[i] = words[i] >>> 8;
    }
    keep(highest, words, scratch, count);
  }

  /** Moves the left pixels of all pairs together. The array has a word to spare. */
  static void keepLeftOnes(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      long left = words[i] & LEFT_ONES;
      long pairs = (left | left >>> 8) & 0x0000ffff0000ffffL;
      words[i] = (pairs | pairs >>> 16) & 0xffffffffL;
    }
    int half = (count + 1) / 2;
    for (int i = 0; i < half; i++) {
      words[i] = words[2 * i] | words[2 * i + 1] << Integer.SIZE;
    }
  }
}
