package pantograph.kernel.binary;

/**
 * Reduces each 2x2 block to black where at least {@code level} of its pixels are, 32 blocks at a
 * time. Level 0 takes the top left pixel. A partial block repeats its edge.
 */
public final class Halving {
  /** One row is too few words for a vector loop, so rows go side by side in a band of this many. */
  private static final int BAND_WORDS = 1024;

  private final Bitmap source;
  private final int level;
  private final Bitmap result;
  private final int bandRows;
  private final long[] uppers;
  private final long[] lowers;

  Halving(Bitmap source, int level) {
    this.source = source;
    this.level = level;
    this.result = new Bitmap(half(source.width), half(source.height));
    this.bandRows = Math.max(1, Math.min(result.height, BAND_WORDS / (2 * result.stride)));
    this.uppers = new long[bandRows * 2 * result.stride];
    this.lowers = new long[uppers.length];
  }

  /** The level for black that has the effect of this level for white. */
  public static int opposite(int level) {
    return level == 0 ? 0 : 5 - level;
  }

  /** The size of a side that is halved with its partial block. */
  static int half(int size) {
    return (size + 1) >>> 1;
  }

  public static Bitmap halve(Bitmap source, int level) {
    Halving halving = new Halving(source, level);
    halving.run(source.height);
    return halving.result;
  }

  Bitmap result() {
    return result;
  }

  /** Halves the source's first {@code rows} rows, as they are now, into the result. */
  void run(int rows) {
    int length = 2 * result.stride;
    for (int top = 0; top < half(rows); top += bandRows) {
      int count = Math.min(bandRows, half(rows) - top);
      for (int i = 0; i < count; i++) {
        int upper = 2 * (top + i);
        int lower = Math.min(upper + 1, rows - 1);
        System.arraycopy(source.words, upper * source.stride, uppers, i * length, length);
        System.arraycopy(source.words, lower * source.stride, lowers, i * length, length);
      }
      if (source.width % 2 == 1) {
        for (int i = 0; i < count; i++) {
          repeatLastColumn(uppers, i * length);
          repeatLastColumn(lowers, i * length);
        }
      }
      rank(uppers, lowers, count * length, level);
      interleave(uppers, result.words, top * result.stride, count * result.stride);
    }
    Bits.unshuffle(result.words, half(rows) * result.stride);
  }

  private void repeatLastColumn(long[] band, int row) {
    int index = row + (source.width >>> 6);
    long beyond = 1L << source.width;
    band[index] = (band[index] & ~beyond) | (band[index] << 1 & beyond);
  }

  /** Leaves each block's result in the even bit of its upper row. */
  private static void rank(long[] uppers, long[] lowers, int count, int level) {
    if (level == 1) {
      for (int i = 0; i < count; i++) {
        uppers[i] = inEitherColumn(uppers[i] | lowers[i]);
      }
    } else if (level == 2) {
      for (int i = 0; i < count; i++) {
        uppers[i] = inBothColumns(uppers[i] | lowers[i]) | inEitherColumn(uppers[i] & lowers[i]);
      }
    } else if (level == 3) {
      for (int i = 0; i < count; i++) {
        uppers[i] = inBothColumns(uppers[i] | lowers[i]) & inEitherColumn(uppers[i] & lowers[i]);
      }
    } else if (level == 4) {
      for (int i = 0; i < count; i++) {
        uppers[i] = inBothColumns(uppers[i] & lowers[i]);
      }
    }
  }

  private static long inEitherColumn(long bits) {
    return bits | bits >>> 1;
  }

  private static long inBothColumns(long bits) {
    return bits & bits >>> 1;
  }

  /** The even bits of each two words become the even and the odd bits of one. */
  private static void interleave(long[] in, long[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = (in[2 * i] & Bits.EVEN) | (in[2 * i + 1] & Bits.EVEN) << 1;
    }
  }
}
