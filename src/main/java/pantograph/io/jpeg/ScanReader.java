package pantograph.io.jpeg;

/** Walks over the coded blocks of one tile, and passes them on to a scan that holds others too. */
final class ScanReader {

  private final ScanHeader header;
  private final long[] words;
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
        readMean(component);
        if (unit == 0) {
          passUpTo(start, output);
          passedOn = position;
          if (!writeDifference(component, means[component] - lastMeans[component], output)) {
            return false;
          }
        }
        lastMeans[component] = means[component];
        skipDetail(header.detailCodes[component]);
      }
      if (position > end) {
        return false;
      }
    }
    passUpTo(position, output);
    return true;
  }

  private void readMean(int component) {
    int step = header.meanCodes[component].step(CodedBits.at(words, position));
    means[component] += HuffmanCodes.coefficient(step);
    position += HuffmanCodes.length(step);
  }

  private boolean writeDifference(int component, int difference, ScanWriter output) {
    int size = Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(difference));
    if (size > HuffmanCodes.MAX_DIFFERENCE_BITS || !header.meanCodes[component].has(size)) {
      return false;
    }
    header.meanCodes[component].write(size, output);
    output.write(difference < 0 ? difference - 1 + (1 << size) : difference, size);
    return true;
  }

  private void skipDetail(HuffmanCodes codes) {
    int bit = position;
    long bits = CodedBits.at(words, bit);
    for (int place = 0; place < HuffmanCodes.LAST; ) {
      int stride = codes.stride(bits, place);
      // This load need not wait for the look-up.
      bits = CodedBits.at(words, bit) << HuffmanCodes.length(stride);
      bit += HuffmanCodes.length(stride);
      place += HuffmanCodes.advance(stride);
    }
    position = bit;
  }

  private void passUpTo(int bit, ScanWriter output) {
    while (passedOn < bit) {
      int count = Math.min(Integer.SIZE, bit - passedOn);
      output.write((int) (CodedBits.at(words, passedOn) >>> (Long.SIZE - count)), count);
      passedOn += count;
    }
  }
}
