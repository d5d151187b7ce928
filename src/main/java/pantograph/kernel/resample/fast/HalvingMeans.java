package pantograph.kernel.resample.fast;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.weights.SeparableWeights;

/**
 * Means of blocks two columns wide and one or two rows and planes deep: the halving of pyramids and
 * mip-maps. Every count is a power of two, so all lanes of a word are divided by one shift, and
 * each long of the source gives one int of the result.
 */
public final class HalvingMeans extends RowReader {
  private final PixelType type;
  private final ColumnSums sums;
  private final long[] means;
  private final int[] words;

  public HalvingMeans(RowLoops loops, Raster source, SeparableWeights weights, int from, int to) {
    super(source.type(), to - from);
    this.type = source.type();
    this.sums = new ColumnSums(loops, source, weights, from, to);
    this.means = new long[sums.even.length];
    this.words = new int[means.length];
  }

  public static boolean serves(SeparableWeights weights) {
    return weights.isBoxMean()
        && SeparableWeights.alignedBlock(weights.x) == 2
        && weights.y.maxTaps() <= 2
        && weights.z.maxTaps() <= 2;
  }

  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    int rows = sums.sum(plane, y);
    if (sums.columns % 2 == 1) {
      // The last column has no partner, whose place holds zero, so it counts twice.
      repeatLastColumn();
    }
    long halves = Long.divideUnsigned(sums.lowHalves, type.maxValue()) * rows;
    int shift = Integer.numberOfTrailingZeros(2 * rows);
    if (type == PixelType.RGB) {
      meanColors(sums.even, sums.odd, halves, shift, sums.lowHalves, means);
    } else {
      meanGrays(sums.even, sums.odd, halves, shift, sums.lowHalves, means);
      if (type == PixelType.GRAY8) {
        pairBytes(means);
      }
      pairShorts(means);
    }
    for (int i = 0; i < words.length; i++) {
      words[i] = (int) means[i];
    }
    Words.store(words, into, offset, length());
  }

  private void repeatLastColumn() {
    int last = means.length - 1;
    if (type == PixelType.RGB) {
      sums.even[last] *= 1 + (1L << 32);
      sums.odd[last] *= 1 + (1L << 32);
    } else {
      int position = (sums.columns - 1) % (Long.SIZE / sums.bits) * sums.bits;
      sums.odd[last] |= sums.even[last] >>> position << position;
    }
  }

  private static void meanGrays(
      long[] even, long[] odd, long halves, int shift, long mask, long[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = (even[i] + odd[i] + halves) >>> shift & mask;
    }
  }

  private static void meanColors(
      long[] even, long[] odd, long halves, int shift, long mask, long[] out) {
    for (int i = 0; i < out.length; i++) {
      long redBlue = (even[i] + (even[i] >>> 32) + halves) >>> shift & mask;
      long green = (odd[i] + (odd[i] >>> 32) + halves) >>> shift & mask;
      out[i] = redBlue | green << 8 | PixelType.OPAQUE;
    }
  }

  private static void pairBytes(long[] words) {
    for (int i = 0; i < words.length; i++) {
      words[i] = (words[i] | words[i] >>> 8) & 0x0000ffff0000ffffL;
    }
  }

  private static void pairShorts(long[] words) {
    for (int i = 0; i < words.length; i++) {
      words[i] |= words[i] >>> 16;
    }
  }
}
