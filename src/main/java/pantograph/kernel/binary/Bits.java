package pantograph.kernel.binary;

/** Moves bits within words. */
final class Bits {
  static final long EVEN = 0x5555555555555555L;
  static final long LOW_NIBBLES = 0x0f0f0f0f0f0f0f0fL;

  private Bits() {}

  /** In each of these words, moves the even bits to the low half and the odd to the high half. */
  static void unshuffle(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = swap(swap(words[i], 1, 0x2222222222222222L), 2, 0x0c0c0c0c0c0c0c0cL);
    }
    for (int i = 0; i < count; i++) {
      long word = swap(swap(words[i], 4, 0x00f000f000f000f0L), 8, 0x0000ff000000ff00L);
      words[i] = swap(word, 16, 0x00000000ffff0000L);
    }
  }

  /** Swaps the bits of a mask with those {@code distance} higher. */
  private static long swap(long word, int distance, long mask) {
    long change = (word ^ word >>> distance) & mask;
    return word ^ change ^ change << distance;
  }

  /** The 64 bits from number {@code bit} on, of the row that starts at word {@code row}. */
  static long window(long[] words, int row, int bit) {
    int index = row + (bit >>> 6);
    // Two shifts, as Java takes a shift by 64 for one by 0.
    return words[index] >>> bit | words[index + 1] << 1 << ~bit;
  }

  /** Each bit of the low half twice. */
  static long doubled(long word) {
    long spread = (word & 0xffffL) | (word & 0xffff0000L) << 16;
    spread = (spread | spread << 8) & 0x00ff00ff00ff00ffL;
    spread = (spread | spread << 4) & LOW_NIBBLES;
    spread = (spread | spread << 2) & 0x3333333333333333L;
    return 3 * ((spread | spread << 1) & EVEN);
  }

  /** Takes a word as 8 rows of 8 bits, and swaps the rows with the columns. */
  static long transpose(long word) {
    long quarters = swap(swap(word, 7, 0x00aa00aa00aa00aaL), 14, 0x0000cccc0000ccccL);
    return swap(quarters, 28, 0x00000000f0f0f0f0L);
  }

  /** Each four bits replaced by the number of them that are set. */
  static long countInNibbles(long word) {
    long pairs = word - (word >>> 1 & EVEN);
    return (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
  }

  /** Each byte replaced by the number of its set bits. */
  static long countInBytes(long word) {
    long nibbles = countInNibbles(word);
    return (nibbles + (nibbles >>> 4)) & LOW_NIBBLES;
  }
}
