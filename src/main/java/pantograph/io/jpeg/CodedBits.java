package pantograph.io.jpeg;

import java.nio.ByteBuffer;

/** The coded data of a scan, without its stuffed zeros and its restart markers. */
final class CodedBits {
  /**
   * A unit has at most ten blocks of 64 codes, each of which takes under 32 bits. So one that
   * begins within the data can be read unchecked.
   */
  private static final int WORDS_PER_UNIT = 10 * 32 + 2;

  final long[] words;

  /** The number of bits. */
  final int end;

  CodedBits(byte[] stream, int start) {
    byte[] plain = new byte[stream.length + Long.BYTES];
    int count = 0;
    for (int i = start; i < stream.length; i++) {
      int from = i;
      i = nextMarker(stream, i);
      System.arraycopy(stream, from, plain, count, i - from);
      count += i - from;
      int marker = ++i < stream.length ? stream[i] & 0xff : JpegMarkers.END;
      if (marker == 0) {
        plain[count++] = -1;
      } else if (marker == 0xff) {
        i--;
      } else if ((marker & 0xf8) != JpegMarkers.RESTART) {
        break;
      }
    }
    int filled = count / Long.BYTES + 1;
    this.end = count * Byte.SIZE;
    this.words = new long[filled + WORDS_PER_UNIT];
    ByteBuffer.wrap(plain).asLongBuffer().get(words, 0, filled);
  }

  private static int nextMarker(byte[] stream, int from) {
    for (int i = from; i < stream.length; i++) {
      if (stream[i] == -1) {
        return i;
      }
    }
    return stream.length;
  }

  /** The 64 bits from a position on. */
  static long at(long[] words, int bit) {
    return words[bit >> 6] << bit | words[(bit >> 6) + 1] >>> 1 >>> ~bit;
  }
}
