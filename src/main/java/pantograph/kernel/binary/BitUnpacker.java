package pantograph.kernel.binary;

import pantograph.kernel.Pixels;
import pantograph.kernel.Words;

/** Writes rows of bits as bytes of two values. */
final class BitUnpacker {
  private final long[] eightPixels = new long[256];
  private final long[] bytes;
  private final int length;

  BitUnpacker(int length, int black, int white) {
    this.length = length;
    this.bytes = new long[8 * Bitmap.wordsFor(length)];
    eightPixels[0] = white * 0x0101010101010101L;
    for (int bits = 1; bits < 256; bits++) {
      eightPixels[bits] = eightPixels[bits >>> 1] << 8 | ((bits & 1) == 0 ? white : black);
    }
  }

  /** Writes row y from column {@code from} on. */
  void unpack(Bitmap bitmap, int from, int y, byte[] into, int offset) {
    for (int i = 0; i < bytes.length / 8; i++) {
      long word = Bits.window(bitmap.words, y * bitmap.stride + i, from);
      for (int k = 0; k < 8; k++) {
        bytes[8 * i + k] = eightPixels[(int) (word >>> (8 * k)) & 0xff];
      }
    }
    Words.store(bytes, Pixels.of(into), offset, length);
  }
}
