package pantograph.kernel.binary;

import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;

/** Packs a span of the rows of an 8-bit raster that holds no value but black and white. */
public final class BitPacker {
  private static final long ONES = 0x0101010101010101L;

  private final RowReader rows;
  private final long[] bytes;

  /** A bit in which the two values differ: it alone tells a pixel's color. */
  private final int tellingBit;

  private final long inversion;

  BitPacker(RowReader rows, int black, int white) {
    this.rows = rows;
    this.bytes = new long[8 * Bitmap.wordsFor(rows.length())];
    this.tellingBit = Integer.numberOfTrailingZeros(black ^ white);
    this.inversion = (black >>> tellingBit & 1) - 1L;
  }

  /** The first plane of a raster whose pixels have one of two different values. */
  public static Bitmap pack(Raster source, int black, int white) {
    Bitmap bitmap = new Bitmap(source.width(), source.height());
    new BitPacker(source.open(0, source.width()), black, white).pack(0, 0, source.height(), bitmap);
    return bitmap;
  }

  /** Packs source rows {@code top} to {@code bottom} (exclusive) into a bitmap's first rows. */
  void pack(int plane, int top, int bottom, Bitmap into) {
    for (int y = top; y < bottom; y++) {
      Row row = rows.view(plane, y);
      Words.load(row.pixels(), row.offset(), rows.length(), bytes);
      packRow(into.words, (y - top) * into.stride, into.stride);
    }
  }

  private void packRow(long[] out, int offset, int count) {
    long[] in = bytes;
    for (int i = 0; tellingBit > 0 && i < in.length; i++) {
      in[i] >>>= tellingBit;
    }
    for (int i = 0; i < count; i++) {
      long stacked = four(in, 8 * i) + 16 * four(in, 8 * i + 4);
      out[offset + i] = Bits.transpose(stacked) ^ inversion;
    }
  }

  /** The lowest bit of each byte of four words, as the lowest four bits of each byte of one. */
  private static long four(long[] in, int k) {
    long low = (in[k] & ONES) + 2 * (in[k + 1] & ONES);
    return low + 4 * ((in[k + 2] & ONES) + 2 * (in[k + 3] & ONES));
  }
}
