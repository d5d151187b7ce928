package pantograph.kernel.binary;

import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;

/** Packs a span of the rows of an 8-bit raster that holds no value but black and white. */
public final class Packer {
  private final RowReader rows;
  private final Words words = new Words();
  private final long[] bytes;

  /** In each byte, a bit in which the two values differ: it alone tells a pixel's colour. */
  private final long tellingBits;

  /** Multiplying by this lines those eight bits up in the top byte. */
  private final long gatherer;

  private final long inversion;

  Packer(RowReader rows, int black, int white) {
    this.rows = rows;
    this.bytes = new long[8 * Bitmap.wordsFor(rows.length())];
    int bit = Integer.numberOfTrailingZeros(black ^ white);
    this.tellingBits = 0x0101010101010101L << bit;
    this.gatherer = 0x0102040810204080L >>> bit;
    this.inversion = (black >>> bit & 1) - 1L;
  }

  /** The first plane of a raster whose pixels have one of two different values. */
  public static Bitmap pack(Raster source, int black, int white) {
    Bitmap bitmap = new Bitmap(source.width(), source.height());
    new Packer(source.open(0, source.width()), black, white).pack(0, 0, source.height(), bitmap);
    return bitmap;
  }

  /** Packs source rows {@code top} to {@code bottom} (exclusive) into a bitmap's first rows. */
  void pack(int plane, int top, int bottom, Bitmap into) {
    for (int y = top; y < bottom; y++) {
      Row row = rows.view(plane, y);
      words.load(row.pixels().bytes(), row.offset(), rows.length(), bytes);
      packRow(into.words, (y - top) * into.stride, into.stride);
    }
  }

  private void packRow(long[] out, int offset, int count) {
    long[] in = bytes;
    for (int i = 0; i < count; i++) {
      long word = 0;
      for (int k = 0; k < 8; k++) {
        word = word >>> 8 | ((in[8 * i + k] & tellingBits) * gatherer & 0xff00000000000000L);
      }
      out[offset + i] = word ^ inversion;
    }
  }
}
