package pantograph.kernel.resample;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/**
 * Linear interpolation of 8-bit and RGB pixels by 2 or 4. All weights are eighths, so two pixels or
 * channels fit exactly into the {@link Lanes} of an int, and nothing is gathered.
 */
final class WholeLinear extends RowReader {
  private final Weights y;
  private final int factor;
  private final RowReader rows;
  private final int opaque;

  /** The source pixels under the span and one more on each side, edges repeated. */
  private final int[] pixels;

  private final int covered;
  private final int missingLeft;

  /** Result pixels that are computed before the span, which may start inside a source pixel. */
  private final int skipped;

  /** Two source rows, widened and times 8: bytes 0 and 2 of each word, and bytes 1 and 3. */
  private final int[][] even;

  private final int[][] odd;
  private final long[] held = {-1, -1};
  private final int[] words;
  private final Lanes lanes = new Lanes();
  private final Pixels unaligned;

  WholeLinear(Raster source, Separable weights, int from, int to) {
    super(source.type(), to - from);
    y = weights.y;
    factor = weights.x.linearFactor();
    int first = from / factor;
    covered = (to - 1) / factor + 1 - first;
    missingLeft = first == 0 ? 1 : 0;
    skipped = from - first * factor;
    rows = source.open(first - 1 + missingLeft, Math.min(source.width(), first + covered + 1));
    opaque = source.type() == PixelType.RGB ? PixelType.OPAQUE : 0;
    pixels = new int[covered + 3];
    words = new int[Lanes.wordsFor(source.type(), covered * factor)];
    even = new int[2][words.length];
    odd = new int[2][words.length];
    unaligned = Pixels.allocate(source.type(), skipped == 0 ? 0 : skipped + length());
  }

  static boolean serves(PixelType type, Separable weights) {
    return type.hasByteChannels()
        && inEighths(weights.x)
        && inEighths(weights.y)
        && weights.z.isIdentity();
  }

  private static boolean inEighths(Weights weights) {
    return weights.linearFactor() == 2 || weights.linearFactor() == 4;
  }

  @Override
  public void read(int plane, int row, Pixels into, int offset) {
    int upper = widened(plane, y.first(row));
    int lower = widened(plane, y.end(row) - 1);
    int eighths = (int) (8 * y.weight(row, y.first(row)) / y.total(row));
    blend(even[upper], odd[upper], eighths, even[lower], odd[lower], opaque, words);
    if (skipped == 0) {
      lanes.store(words, length(), into, offset);
    } else {
      lanes.store(words, skipped + length(), unaligned, 0);
      unaligned.copyTo(skipped, into, offset, length());
    }
  }

  private static void blend(
      int[] evenA, int[] oddA, int weightA, int[] evenB, int[] oddB, int opaque, int[] out) {
    int weightB = 8 - weightA;
    for (int i = 0; i < out.length; i++) {
      int low = evenA[i] * weightA + evenB[i] * weightB + 32 * Lanes.ONES;
      int high = oddA[i] * weightA + oddB[i] * weightB + 32 * Lanes.ONES;
      out[i] = (low >>> 6 & Lanes.LOW_BYTES) | (high << 2 & ~Lanes.LOW_BYTES) | opaque;
    }
  }

  /** Returns the slot that holds this source row. */
  private int widened(int plane, int row) {
    int slot = row & 1;
    long key = (long) plane << 32 | row;
    if (held[slot] != key) {
      load(rows.view(plane, row));
      if (opaque != 0) {
        widenColors(0, even[slot]);
        widenColors(8, odd[slot]);
      } else if (factor == 2) {
        doubleGrays(pixels, even[slot], odd[slot]);
      } else {
        quadrupleGrays(pixels, even[slot], odd[slot]);
      }
      held[slot] = key;
    }
    return slot;
  }

  private void load(Row row) {
    int count = rows.length();
    if (opaque != 0) {
      System.arraycopy(row.pixels().ints(), row.offset(), pixels, missingLeft, count);
    } else {
      byte[] grays = row.pixels().bytes();
      for (int i = 0; i < count; i++) {
        pixels[missingLeft + i] = grays[row.offset() + i] & 0xff;
      }
    }
    pixels[0] = pixels[missingLeft];
    pixels[covered + 1] = pixels[missingLeft + count - 1];
  }

  private static void doubleGrays(int[] in, int[] even, int[] odd) {
    for (int i = 0; i < even.length; i++) {
      int both = in[2 * i + 1] | in[2 * i + 2] << 16;
      even[i] = 6 * both + 2 * (in[2 * i] | both << 16);
      odd[i] = 6 * both + 2 * (both >>> 16 | in[2 * i + 3] << 16);
    }
  }

  private static void quadrupleGrays(int[] in, int[] even, int[] odd) {
    for (int i = 0; i < even.length; i++) {
      even[i] = 3 * in[i] + (5 + (7 << 16)) * in[i + 1] + (in[i + 2] << 16);
      odd[i] = in[i] + (7 + (5 << 16)) * in[i + 1] + (3 << 16) * in[i + 2];
    }
  }

  private void widenColors(int shift, int[] out) {
    int left = pixels[0] >>> shift & Lanes.LOW_BYTES;
    int centre = pixels[1] >>> shift & Lanes.LOW_BYTES;
    for (int i = 0; i < covered; i++) {
      int right = pixels[i + 2] >>> shift & Lanes.LOW_BYTES;
      if (factor == 2) {
        out[2 * i] = 2 * left + 6 * centre;
        out[2 * i + 1] = 6 * centre + 2 * right;
      } else {
        out[4 * i] = 3 * left + 5 * centre;
        out[4 * i + 1] = left + 7 * centre;
        out[4 * i + 2] = 7 * centre + right;
        out[4 * i + 3] = 5 * centre + 3 * right;
      }
      left = centre;
      centre = right;
    }
  }
}
