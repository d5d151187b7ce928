package pantograph.io.common;

import java.util.Arrays;
import java.util.zip.Deflater;

/**
 * Deflates and inflates whole blocks. The command line carries libdeflate, which is about twice as
 * fast as Java's zlib. It is native and needs Java 11, so every caller also works without it.
 */
public final class Zlib {
  private static final boolean HAS_LIBDEFLATE = loadLibdeflate();

  /** The part of a block on which both ways to deflate are tried. */
  private static final int TRIAL_BYTES = 1 << 13;

  private Zlib() {}

  private static boolean loadLibdeflate() {
    try {
      return Libdeflate.compress(new byte[1], 1, 1, true).length > 0;
    } catch (LinkageError | RuntimeException e) {
      return false;
    }
  }

  /**
   * Tries to inflate a zlib stream of exactly {@code length} bytes with libdeflate. After false,
   * the caller inflates it with Java, which also tells what is wrong with a damaged one.
   */
  public static boolean tryInflate(
      byte[] packed, int from, int count, byte[] into, int offset, int length) {
    return HAS_LIBDEFLATE && Libdeflate.expand(packed, from, count, into, offset, length);
  }

  /** The final blocks of a deflate stream, with no header or checksum; null without libdeflate. */
  public static byte[] tryDeflateEnd(byte[] bytes, int length) {
    return HAS_LIBDEFLATE ? Libdeflate.compress(bytes, length, 2, false) : null;
  }

  /** A whole zlib stream, made more for speed than for size. */
  public static byte[] deflate(byte[] bytes, int length) {
    return HAS_LIBDEFLATE
        ? Libdeflate.compress(bytes, length, 1, true)
        : deflateInJava(bytes, length);
  }

  static byte[] deflateInJava(byte[] bytes, int length) {
    return deflate(bytes, 0, length, gainsFromRepeats(bytes, length));
  }

  /** In camera noise there are no repeats, and searching for them takes most of deflate's time. */
  private static boolean gainsFromRepeats(byte[] rows, int length) {
    if (length < 8 * TRIAL_BYTES) {
      return true;
    }
    // The last rows are tried too, since the lower part of a tile at the edge is empty.
    for (int start : new int[] {length / 4, length - TRIAL_BYTES}) {
      if (deflate(rows, start, TRIAL_BYTES, true).length
          < 0.95 * deflate(rows, start, TRIAL_BYTES, false).length) {
        return true;
      }
    }
    return false;
  }

  private static byte[] deflate(byte[] bytes, int start, int length, boolean findsRepeats) {
    Deflater deflater = new Deflater(findsRepeats ? 4 : Deflater.BEST_SPEED);
    int strategy = findsRepeats ? Deflater.DEFAULT_STRATEGY : Deflater.HUFFMAN_ONLY;
    return deflate(deflater, strategy, bytes, start, length, true);
  }

  /** Uses a new deflater up. Unless they are the last, the bytes end so that others can follow. */
  public static byte[] deflate(
      Deflater deflater, int strategy, byte[] bytes, int start, int length, boolean last) {
    try {
      deflater.setStrategy(strategy);
      byte[] output = new byte[length + length / 512 + 64];
      // The first call only applies the strategy.
      int count = deflater.deflate(output);
      deflater.setInput(bytes, start, length);
      if (last) {
        deflater.finish();
      }
      do {
        output = count == output.length ? Arrays.copyOf(output, 2 * count) : output;
        count += deflater.deflate(output, count, output.length - count, Deflater.SYNC_FLUSH);
      } while (last ? !deflater.finished() : count == output.length);
      return Arrays.copyOf(output, count);
    } finally {
      deflater.end();
    }
  }
}
