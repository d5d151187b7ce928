package pantograph.kernel.binary;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Resizes bitmaps by copying pixels. */
public final class Sampling {
  private Sampling() {}

  /** Picks by functions from result index to source index, which never decrease. */
  public static Bitmap sample(
      Bitmap source, int width, int height, IntUnaryOperator column, IntUnaryOperator row) {
    Bitmap result = new Bitmap(width, height);
    int[] picks = new int[width];
    Arrays.setAll(picks, column);
    for (int y = 0; y < height; y++) {
      int sourceY = row.applyAsInt(y);
      if (y > 0 && sourceY == row.applyAsInt(y - 1)) {
        result.copyRow(y - 1, y);
        continue;
      }
      for (int i = 0; i < result.stride; i++) {
        int first = 64 * i;
        int last = first + Math.min(63, width - 1 - first);
        result.words[y * result.stride + i] =
            pick(source.words, sourceY * source.stride, picks, first, last);
      }
    }
    return result;
  }

  /** Each pixel {@code factor} times along both axes. */
  public static Bitmap expand(Bitmap source, int factor) {
    int width = source.width * factor;
    int height = source.height * factor;
    if (factor > Long.SIZE) {
      return sample(source, width, height, x -> x / factor, y -> y / factor);
    }
    Bitmap result = new Bitmap(width, height);
    int step = Math.min(8, Long.SIZE / factor);
    long[] expanded = new long[1 << step];
    for (int bits = 1; bits < expanded.length; bits++) {
      expanded[bits] = expanded[bits >>> 1] << factor | -(bits & 1L) >>> -factor;
    }
    for (int y = 0; y < source.height; y++) {
      int top = y * factor;
      if (factor == 2) {
        doubleRow(source.words, y * source.stride, result, top);
      } else {
        expandRow(source, y, expanded, factor, result);
      }
      for (int copy = 1; copy < factor; copy++) {
        result.copyRow(top, top + copy);
      }
    }
    return result;
  }

  private static void doubleRow(long[] in, int row, Bitmap result, int y) {
    int to = y * result.stride;
    for (int i = 0; i < result.stride; i += 2) {
      long bits = in[row + (i >>> 1)];
      // After a row of an odd number of words, the spare one lands where the row's copy will.
      if (bits != 0) {
        result.words[to + i] = Bits.doubled(bits);
        result.words[to + i + 1] = Bits.doubled(bits >>> 32);
      }
    }
  }

  /** The table holds each short run of bits, expanded. The result's row is still white. */
  private static void expandRow(Bitmap source, int y, long[] expanded, int factor, Bitmap result) {
    int step = Integer.numberOfTrailingZeros(expanded.length);
    int row = y * factor * result.stride;
    for (int i = 0; i < source.stride; i++) {
      long bits = source.words[y * source.stride + i];
      bits &= i == source.stride - 1 ? -1L >>> -source.width : -1L;
      for (int x = 64 * i * factor; bits != 0; x += step * factor, bits >>>= step) {
        long run = expanded[(int) bits & (expanded.length - 1)];
        result.words[row + (x >>> 6)] |= run << x;
        result.words[row + (x >>> 6) + 1] |= run >>> 1 >>> ~x;
      }
    }
  }

  private static long pick(long[] words, int row, int[] picks, int first, int last) {
    int start = row + (picks[first] >>> 6);
    if (isPlain(words, start, row + (picks[last] >>> 6))) {
      return words[start];
    }
    long word = 0;
    for (int i = last; i >= first; i--) {
      int x = picks[i];
      word = 2 * word + (words[row + (x >>> 6)] >>> x & 1);
    }
    return word;
  }

  /** Whether these words are all white or all black, as most of a page or a mask is. */
  private static boolean isPlain(long[] words, int first, int last) {
    long plain = words[first] >> 63;
    for (int i = first; i <= last; i++) {
      if (words[i] != plain) {
        return false;
      }
    }
    return true;
  }
}
