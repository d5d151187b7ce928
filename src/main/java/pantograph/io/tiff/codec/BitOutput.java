package pantograph.io.tiff.codec;

import java.util.Arrays;

/** Collects codes of up to 24 bits, with the highest bit first. */
final class BitOutput {
  private byte[] bytes = new byte[4096];
  private int length;
  private int bits;
  private int bitCount;

  void put(int code, int width) {
    if (length + 4 > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    bits = bits << width | code;
    for (bitCount += width; bitCount >= 8; bitCount -= 8) {
      bytes[length++] = (byte) (bits >>> (bitCount - 8));
    }
  }

  /** The whole bytes that were collected since the last call. */
  byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, length);
    length = 0;
    return taken;
  }

  /** As {@link #take}, after the last byte has been filled up with zeros. */
  byte[] finish() {
    put(0, -bitCount & 7);
    return take();
  }
}
