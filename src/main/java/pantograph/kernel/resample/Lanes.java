package pantograph.kernel.resample;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.Words;

/**
 * Moves 8-bit and RGB rows to and from ints of four bytes. Bytes 0 and 2 of a word, and bytes 1 and
 * 3, can each be computed on as two 16-bit lanes of one int, in loops that HotSpot vectorises.
 */
final class Lanes {
  /** The low byte of both lanes. */
  static final int LOW_BYTES = 0x00ff00ff;

  /** 1 in both lanes. */
  static final int ONES = 0x00010001;

  private final Words words = new Words();

  static int wordsFor(PixelType type, int pixels) {
    return type == PixelType.RGB ? pixels : Words.intsFor(pixels);
  }

  void load(Row row, int pixels, int[] into) {
    if (row.pixels().type() == PixelType.RGB) {
      System.arraycopy(row.pixels().ints(), row.offset(), into, 0, pixels);
    } else {
      words.load(row.pixels().bytes(), row.offset(), pixels, into);
    }
  }

  void store(int[] from, int pixels, Pixels into, int offset) {
    if (into.type() == PixelType.RGB) {
      System.arraycopy(from, 0, into.ints(), offset, pixels);
    } else {
      words.store(from, into.bytes(), offset, pixels);
    }
  }
}
