package pantograph.kernel.resample.fast;

import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/**
 * The pass along X of {@link LinearBy2Or4}. A result word is one RGB pixel or four grays. Its bytes
 * 0 and 2, and its bytes 1 and 3, times 8, are each kept in the two lanes of an int. RGB has a row
 * of words for each phase, the pixel's place within its source pixel, so that its loops vectorize.
 */
final class HorizontalUpsampler {
  static final int LOW_BYTES = 0x00ff00ff;

  /** Half of 8, in both lanes. With it, the pass along Y rounds by a mere shift. */
  private static final int HALVES = 4 * 0x00010001;

  private final RowReader rows;
  private final boolean color;
  private final int factor;
  private final int count;
  private final int missingLeft;

  /** For each source pixel, its left neighbor, itself and its right neighbor; edges repeated. */
  private final int[] left;

  private final int[] center;
  private final int[] right;

  /** Serves the source columns from {@code first} to {@code end}. */
  HorizontalUpsampler(Raster source, int factor, int first, int end) {
    this.color = source.type() == PixelType.RGB;
    this.factor = factor;
    this.count = end - first;
    this.missingLeft = first == 0 ? 1 : 0;
    this.rows = source.open(first - 1 + missingLeft, Math.min(source.width(), end + 1));
    this.left = new int[count + 2];
    this.center = new int[count + 1];
    this.right = new int[count + 1];
  }

  int[][] newRow() {
    return color ? new int[factor][count] : new int[1][(count * factor + 3) / 4];
  }

  void read(int plane, int y, int[][] even, int[][] odd) {
    load(rows.view(plane, y));
    if (color) {
      for (int phase = 0; phase < factor; phase++) {
        int eighths = Math.abs(2 * phase + 1 - factor) * 4 / factor;
        mixColors(center, 2 * phase < factor ? left : right, eighths, even[phase], odd[phase]);
      }
    } else if (factor == 2) {
      doubleGrays(left, center, right, even[0], odd[0]);
    } else {
      quadrupleGrays(left, center, right, even[0], odd[0]);
    }
  }

  private void load(Row row) {
    int length = rows.length();
    if (color) {
      System.arraycopy(row.pixels().ints(), row.offset(), left, missingLeft, length);
    } else {
      loadGrays(row.pixels().bytes(), row.offset(), left, missingLeft, length);
    }
    left[0] = left[missingLeft];
    left[count + 1] = left[missingLeft + length - 1];
    System.arraycopy(left, 1, center, 0, count);
    System.arraycopy(left, 2, right, 0, count);
  }

  private static void loadGrays(byte[] in, int from, int[] out, int to, int length) {
    for (int i = 0; i < length; i++) {
      out[to + i] = in[from + i] & 0xff;
    }
  }

  private static void mixColors(int[] own, int[] other, int ofOther, int[] even, int[] odd) {
    int ofOwn = 8 - ofOther;
    for (int i = 0; i < even.length; i++) {
      even[i] = (own[i] & LOW_BYTES) * ofOwn + (other[i] & LOW_BYTES) * ofOther + HALVES;
    }
    int opaque = ((8 * 0xff) << 16) + HALVES;
    for (int i = 0; i < odd.length; i++) {
      odd[i] = (((own[i] & 0xff00) * ofOwn + (other[i] & 0xff00) * ofOther) >>> 8) + opaque;
    }
  }

  private static void doubleGrays(int[] left, int[] center, int[] right, int[] even, int[] odd) {
    for (int i = 0; i < even.length; i++) {
      int both = center[2 * i] | center[2 * i + 1] << 16;
      even[i] = 6 * both + 2 * (left[2 * i] | both << 16) + HALVES;
      odd[i] = 6 * both + 2 * (right[2 * i] | right[2 * i + 1] << 16) + HALVES;
    }
  }

  private static void quadrupleGrays(int[] left, int[] center, int[] right, int[] even, int[] odd) {
    for (int i = 0; i < even.length; i++) {
      even[i] = 3 * left[i] + (5 + (7 << 16)) * center[i] + (right[i] << 16) + HALVES;
    }
    for (int i = 0; i < odd.length; i++) {
      odd[i] = left[i] + (7 + (5 << 16)) * center[i] + (3 << 16) * right[i] + HALVES;
    }
  }
}
