package pantograph.kernel.resample.fast;

import static pantograph.kernel.resample.fast.HorizontalUpsampler.LOW_BYTES;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;
import pantograph.kernel.resample.weights.SeparableWeights;
import pantograph.kernel.resample.weights.Weights;

/**
 * Linear interpolation of 8-bit and RGB pixels by 2 or 4. All weights are eighths, so two pixels or
 * channels fit exactly into the 16-bit lanes of an int, and nothing is gathered.
 */
public final class LinearBy2Or4 extends RowReader {

  private final Weights y;
  private final HorizontalUpsampler widening;

  /** Two widened source rows, as {@link HorizontalUpsampler#read} gives them. */
  private final int[][][] even;

  private final int[][][] odd;
  private final long[] held = {-1, -1};
  private final int[][] words;

  /** The result pixels of the source pixels under the span, which may start and end inside one. */
  private final Pixels uncut;

  private final int skipped;

  public LinearBy2Or4(Raster source, SeparableWeights weights, int from, int to) {
    super(source.type(), to - from);
    int factor = weights.x.linearFactor();
    int first = from / factor;
    int end = (to - 1) / factor + 1;
    y = weights.y;
    widening = new HorizontalUpsampler(source, factor, first, end);
    even = new int[][][] {widening.newRow(), widening.newRow()};
    odd = new int[][][] {widening.newRow(), widening.newRow()};
    words = widening.newRow();
    uncut = Pixels.allocate(source.type(), (end - first) * factor);
    skipped = from - first * factor;
  }

  public static boolean serves(PixelType type, SeparableWeights weights) {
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
    for (int p = 0; p < words.length; p++) {
      blend(even[upper][p], odd[upper][p], eighths, even[lower][p], odd[lower][p], words[p]);
    }
    if (uncut.length() == length()) {
      store(into, offset);
    } else {
      store(uncut, 0);
      uncut.copyTo(skipped, into, offset, length());
    }
  }

  /** Returns the slot that holds this source row. */
  private int widened(int plane, int row) {
    int slot = row & 1;
    long key = (long) plane << 32 | row;
    if (held[slot] != key) {
      widening.read(plane, row, even[slot], odd[slot]);
      held[slot] = key;
    }
    return slot;
  }

  private static void blend(
      int[] evenA, int[] oddA, int weightA, int[] evenB, int[] oddB, int[] out) {
    int weightB = 8 - weightA;
    // Java 8 vectorizes only loops as short as these.
    for (int i = 0; i < out.length; i++) {
      out[i] = (evenA[i] * weightA + evenB[i] * weightB) >>> 6 & LOW_BYTES;
    }
    for (int i = 0; i < out.length; i++) {
      out[i] |= (oddA[i] * weightA + oddB[i] * weightB) << 2 & ~LOW_BYTES;
    }
  }

  private void store(Pixels into, int offset) {
    if (into.type() == PixelType.GRAY8) {
      Words.store(words[0], into, offset, uncut.length());
    } else if (words.length == 2) {
      interleave(words[0], words[1], into.ints(), offset);
    } else {
      interleave(words[0], words[1], words[2], words[3], into.ints(), offset);
    }
  }

  private static void interleave(int[] a, int[] b, int[] out, int offset) {
    for (int i = 0; i < a.length; i++) {
      out[offset + 2 * i] = a[i];
      out[offset + 2 * i + 1] = b[i];
    }
  }

  private static void interleave(int[] a, int[] b, int[] c, int[] d, int[] out, int offset) {
    for (int i = 0; i < a.length; i++) {
      out[offset + 4 * i] = a[i];
      out[offset + 4 * i + 1] = b[i];
      out[offset + 4 * i + 2] = c[i];
      out[offset + 4 * i + 3] = d[i];
    }
  }
}
