package pantograph.io.web;

import java.util.zip.Adler32;
import java.util.zip.Deflater;
import pantograph.io.common.Zlib;

/**
 * Some rows of a PNG, filtered and deflated by themselves. Each band ends on a whole byte, so the
 * bands of several threads join into one zlib stream.
 */
final class PngBand {
  /** Ways to deflate: a level and a strategy. */
  private enum Effort {
    TRIAL(Deflater.BEST_SPEED, Deflater.DEFAULT_STRATEGY),
    NO_REPEATS(Deflater.BEST_SPEED, Deflater.HUFFMAN_ONLY),
    QUICK(4, Deflater.FILTERED),
    THOROUGH(6, Deflater.DEFAULT_STRATEGY),
    THOROUGH_FOR_DIFFERENCES(6, Deflater.FILTERED);

    final int level;
    final int strategy;

    Effort(int level, int strategy) {
      this.level = level;
      this.strategy = strategy;
    }
  }

  /** One in so many rows is compressed on trial, in runs of {@link #TRIAL_RUN}. */
  private static final int TRIAL_SHARE = 32;

  private static final int TRIAL_RUN = 4;

  /** Rows of which a trial leaves more than this share have few of the long repeats. */
  private static final double BUSY_SHARE = 0.06;

  /** Filtered rows of which a trial leaves more than this share are mostly noise. */
  private static final double NOISY_SHARE = 0.4;

  private static final int ADLER_MODULUS = 65_521;

  final byte[] deflated;
  private final int length;
  private final long adler;

  /**
   * @param step the bytes of a pixel, or 0 if filters make no sense, as for indices
   * @param last whether the stream ends with this band
   */
  PngBand(byte[] pixels, int rows, int rowBytes, int step, boolean last) {
    length = Math.multiplyExact(rows, rowBytes + 1);
    byte[] lines = new byte[length];
    boolean filters = false;
    Effort effort = Effort.THOROUGH;
    if (step > 0) {
      int count = sampleLines(pixels, rows, rowBytes, 0, lines);
      double plain = shareLeft(lines, count, Effort.TRIAL);
      sampleLines(pixels, rows, rowBytes, step, lines);
      double filtered = shareLeft(lines, count, Effort.TRIAL);
      // Filters help photographs, and harm text and drawings, which repeat a few values exactly.
      filters = filtered <= plain;
      if (filters) {
        effort = effortForDifferences(lines, count, filtered);
      } else if (plain > BUSY_SHARE) {
        effort = Effort.QUICK;
      }
    }
    toLines(pixels, 0, rows, rowBytes, filters ? step : 0, lines, 0);
    Adler32 sum = new Adler32();
    sum.update(lines, 0, length);
    adler = sum.getValue();
    // libdeflate always ends the stream, so it can take only the last band.
    byte[] end = last && effort == Effort.QUICK ? Zlib.tryDeflateEnd(lines, length) : null;
    deflated = end != null ? end : deflate(lines, length, effort, last);
  }

  /** The search for repeats takes most of the time, and in noise it finds nothing of use. */
  private static Effort effortForDifferences(byte[] lines, int count, double share) {
    if (share < NOISY_SHARE) {
      return Effort.THOROUGH_FOR_DIFFERENCES;
    }
    return shareLeft(lines, count, Effort.NO_REPEATS) < 0.97 * share
        ? Effort.NO_REPEATS
        : Effort.QUICK;
  }

  /** Makes lines of a few runs of rows from all over the band, and returns their length. */
  private static int sampleLines(byte[] pixels, int rows, int rowBytes, int step, byte[] lines) {
    int run = Math.min(rows, TRIAL_RUN);
    int runs = Math.max(Math.min(4, rows / run), rows / (run * TRIAL_SHARE));
    for (int i = 0; i < runs; i++) {
      int top = (int) ((2L * i + 1) * (rows - run + 1) / (2L * runs));
      toLines(pixels, top, run, rowBytes, step, lines, i * run * (rowBytes + 1));
    }
    return runs * run * (rowBytes + 1);
  }

  private static double shareLeft(byte[] lines, int count, Effort effort) {
    return (double) deflate(lines, count, effort, true).length / count;
  }

  private static void toLines(
      byte[] pixels, int top, int rows, int rowBytes, int step, byte[] lines, int offset) {
    byte[] row = new byte[step + rowBytes];
    byte[] above = new byte[step + rowBytes];
    if (top > 0) {
      System.arraycopy(pixels, (top - 1) * rowBytes, above, step, rowBytes);
    }
    for (int y = top; y < top + rows; y++) {
      System.arraycopy(pixels, y * rowBytes, row, step, rowBytes);
      int filter = step == 0 ? PngFilters.NONE : PngFilters.best(row, y == 0 ? null : above, step);
      PngFilters.apply(filter, row, above, step, lines, offset + (y - top) * (rowBytes + 1));
      byte[] free = above;
      above = row;
      row = free;
    }
  }

  private static byte[] deflate(byte[] bytes, int count, Effort effort, boolean last) {
    return Zlib.deflate(new Deflater(effort.level, true), effort.strategy, bytes, 0, count, last);
  }

  /** The Adler-32 checksum of the stream up to this band's end, given the one up to its start. */
  long checksumAfter(long before) {
    long low = (before & 0xffff) + ADLER_MODULUS - 1;
    long high = (before >> 16) + (adler >> 16) + low * length;
    return high % ADLER_MODULUS << 16 | (low + (adler & 0xffff)) % ADLER_MODULUS;
  }
}
