package pantograph.io.jpeg;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** One Huffman table of a JPEG stream, for finding where codes end and for writing them. */
final class HuffmanCodes {
  private static final int LONGEST = 16;

  /** Most codes are no longer than this, and their table stays in the processor's cache. */
  private static final int USUAL = 10;

  private final char[] byUsualBits = new char[1 << USUAL];
  private final char[] byAllBits = new char[1 << LONGEST];
  private final int[] codes = new int[256];
  private final int[] lengths = new int[256];

  /** Reads the counts and the symbols of one table in a DHT segment. */
  HuffmanCodes(ByteBuffer segment) {
    byte[] counts = new byte[LONGEST];
    segment.get(counts);
    for (int length = 1, code = 0; length <= LONGEST; length++, code *= 2) {
      for (int i = 0; i < (counts[length - 1] & 0xff); i++, code++) {
        int symbol = segment.get() & 0xff;
        codes[symbol] = code;
        lengths[symbol] = length;
        char entry = (char) (length << 8 | symbol);
        Arrays.fill(byAllBits, code << (LONGEST - length), (code + 1) << (LONGEST - length), entry);
        if (length <= USUAL) {
          Arrays.fill(byUsualBits, code << (USUAL - length), (code + 1) << (USUAL - length), entry);
        }
      }
    }
  }

  /** The length times 256 plus the symbol of the code with which 32 bits begin, or else 0. */
  int find(int bits) {
    int entry = byUsualBits[bits >>> (Integer.SIZE - USUAL)];
    return entry != 0 ? entry : byAllBits[bits >>> (Integer.SIZE - LONGEST)];
  }

  /** A table that was fitted to one picture has only the symbols that occur there. */
  boolean has(int symbol) {
    return lengths[symbol] > 0;
  }

  void write(int symbol, ScanWriter output) {
    output.write(codes[symbol], lengths[symbol]);
  }
}
