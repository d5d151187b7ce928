package pantograph.io.jpeg;

/** Walks over the coded blocks of one tile, and passes them on to a scan that holds others too. */
final class ScanReader {
  private static final int COEFFICIENTS = 64;
  private static final int SIXTEEN_ZEROS = 0xf0;

  private final ScanHeader header;
  private final int[] words;
  private final int end;

  /** For each component, the mean of its last block. A block stores its difference from that. */
  private final int[] means = new int[3];

  private int position;
  private int passedOn;

  ScanReader(ScanHeader header, byte[] stream) {
    this.header = header;
    CodedBits bits = new CodedBits(stream, header.scanStart());
    this.words = bits.words;
    this.end = bits.end;
  }

  /**
   * Passes on so many units. The first one's differences are coded anew, from {@code lastMeans},
   * which then become those of the last one. Returns false if the data is not as it should be.
   */
  boolean pass(int units, int[] lastMeans, ScanWriter output) {
    for (int unit = 0; unit < units; unit++) {
      for (int component : header.blocks) {
        int start = position;
        if (!readMean(component)) {
          return false;
        }
        if (unit == 0) {
          passUpTo(start, output);
          passedOn = position;
          if (!writeDifference(component, means[component] - lastMeans[component], output)) {
            return false;
          }
        }
        lastMeans[component] = means[component];
        if (!skipDetail(header.detailCodes[component])) {
          return false;
        }
      }
      if (position > end) {
        return false;
      }
    }
    passUpTo(position, output);
    return true;
  }

  private int bitsAt(int bit) {
    return CodedBits.at(words, bit);
  }

  private boolean readMean(int component) {
    int bits = bitsAt(position);
    int entry = header.meanCodes[component].find(bits);
    int size = entry & 0xff;
    if (entry == 0 || size > ScanHeader.MAX_DIFFERENCE_BITS) {
      return false;
    }
    if (size > 0) {
      means[component] += CodedBits.number(bits << (entry >> 8), size);
    }
    position += (entry >> 8) + size;
    return true;
  }

  private boolean writeDifference(int component, int difference, ScanWriter output) {
    int size = Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(difference));
    if (size > ScanHeader.MAX_DIFFERENCE_BITS || !header.meanCodes[component].has(size)) {
      return false;
    }
    header.meanCodes[component].write(size, output);
    output.write(difference < 0 ? difference - 1 + (1 << size) : difference, size);
    return true;
  }

  private boolean skipDetail(HuffmanCodes codes) {
    int bit = position;
    for (int index = 1; index < COEFFICIENTS; ) {
      int entry = codes.find(bitsAt(bit));
      if (entry == 0) {
        return false;
      }
      bit += (entry >> 8) + (entry & 15);
      if ((entry & 15) == 0 && (entry & 0xff) != SIXTEEN_ZEROS) {
        break;
      }
      index += (entry >> 4 & 15) + 1;
    }
    position = bit;
    return true;
  }

  private void passUpTo(int bit, ScanWriter output) {
    while (passedOn < bit) {
      int count = Math.min(Integer.SIZE, bit - passedOn);
      output.write(bitsAt(passedOn) >>> (Integer.SIZE - count), count);
      passedOn += count;
    }
  }
}
