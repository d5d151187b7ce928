package pantograph.io.jpeg;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;

/**
 * One Huffman table of a JPEG stream. Reading gives a <em>step</em>: an int with a coefficient, the
 * number of places by which it advances in its block, and the length of its code and its value.
 */
final class HuffmanCodes {
  /** The place of a block's last coefficient. */
  static final int LAST = 63;

  /** How far the code for the end of a block advances. */
  static final int END_OF_BLOCK = 128;

  static final int MAX_DIFFERENCE_BITS = 11;

  private static final int LONGEST = 16;
  private static final int SIXTEEN_ZEROS = 0xf0;

  /** Most steps are no longer than this, and their table stays in the processor's cache. */
  private static final int USUAL = 11;

  private final boolean isForMeans;

  /** The length times 256 plus the symbol, or 0 where no code begins so. */
  private final char[] byAllBits = new char[1 << LONGEST];

  private final int[] usualSteps = new int[1 << USUAL];
  private final int[] usualStrides = new int[1 << USUAL];
  private final int[] codes = new int[256];
  private final int[] lengths = new int[256];

  /** Puts each table in the rest of a DHT segment under its name. */
  static void readAll(ByteBuffer segment, Map<Integer, HuffmanCodes> tables) {
    while (segment.hasRemaining()) {
      int name = segment.get() & 0xff;
      tables.put(name, new HuffmanCodes(name, segment));
    }
  }

  private HuffmanCodes(int name, ByteBuffer segment) {
    isForMeans = name < 16;
    byte[] counts = new byte[LONGEST];
    segment.get(counts);
    for (int length = 1, code = 0; length <= LONGEST; length++, code *= 2) {
      for (int i = 0; i < (counts[length - 1] & 0xff); i++, code++) {
        int symbol = segment.get() & 0xff;
        codes[symbol] = code;
        lengths[symbol] = length;
        char entry = (char) (length << 8 | symbol);
        Arrays.fill(byAllBits, code << (LONGEST - length), (code + 1) << (LONGEST - length), entry);
      }
    }
    Arrays.setAll(usualSteps, this::usualStep);
    Arrays.setAll(usualStrides, this::usualStride);
  }

  private int usualStep(int bits) {
    int step = decode(bits << (Integer.SIZE - USUAL));
    return length(step) <= USUAL ? step : 0;
  }

  /** As many steps as these bits hold, up to the end of a block, with no coefficient. */
  private int usualStride(int bits) {
    int stride = 0;
    while (advance(stride) <= LAST) {
      int step = usualSteps[bits << length(stride) & (usualSteps.length - 1)];
      if (step == 0 || length(stride) + length(step) > USUAL) {
        break;
      }
      stride += step & 0xffff;
    }
    return stride;
  }

  private int decode(int bits) {
    int entry = byAllBits[bits >>> (Integer.SIZE - LONGEST)];
    int symbol = entry & 0xff;
    int size = symbol & 15;
    if (entry == 0 || (isForMeans && symbol > MAX_DIFFERENCE_BITS)) {
      return 0;
    }
    int rest = bits << (entry >> 8);
    int value =
        size == 0 ? 0 : (rest >>> (Integer.SIZE - size)) + (~rest >> 31 & (1 - (1 << size)));
    int advance = size == 0 && symbol != SIXTEEN_ZEROS ? END_OF_BLOCK : (symbol >> 4) + 1;
    return value << 16 | advance << 8 | ((entry >> 8) + size);
  }

  /** The step with which at least 32 bits begin. */
  int step(long bits) {
    int step = usualSteps[(int) (bits >>> (Long.SIZE - USUAL))];
    return step != 0 ? step : rareStep(bits);
  }

  private int rareStep(long bits) {
    int step = decode((int) (bits >>> Integer.SIZE));
    if (step == 0) {
      throw JpegCodec.corrupt();
    }
    return step;
  }

  /** One step or several from a place in a block, for a reader that needs no coefficient. */
  int stride(long bits, int place) {
    int stride = usualStrides[(int) (bits >>> (Long.SIZE - USUAL))];
    // A block that is full has no code for its end, so further steps would be the next block's.
    return stride != 0 && place + (advance(stride) & (END_OF_BLOCK - 1)) < LAST
        ? stride
        : step(bits);
  }

  static int coefficient(int step) {
    return step >> 16;
  }

  static int advance(int step) {
    return step >> 8 & 0xff;
  }

  static int length(int step) {
    return step & 0x3f;
  }

  /** A table that was fitted to one picture has only the symbols that occur there. */
  boolean has(int symbol) {
    return lengths[symbol] > 0;
  }

  void write(int symbol, ScanWriter output) {
    output.write(codes[symbol], lengths[symbol]);
  }
}
