package pantograph.kernel.binary;

/** Moves bits within words. */
final class Bits {
  static final long EVEN = 0x5555555555555555L;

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

  /** Each byte replaced by the number of its set bits. */
  static long countInBytes(long word) {
    long pairs = word - (word >>> 1 & EVEN);
    long nibbles = (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
    return (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f0f0f0f0fL;
  }
}
