package pantograph.kernel.resample.loops;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.resample.weights.Weights;

/**
 * The loops over one row that HotSpot does not vectorize by itself. Every implementation gives the
 * same bits. A line holds one array of floats for each channel.
 */
public interface RowLoops {
  /** Lines of floats have this many finite values to spare after their end. */
  int PADDING = 64;

  /**
   * Adding this to a value from 0 to 255 leaves the value, rounded half up, in the float's bits
   * from {@link #BYTE_SHIFT} on. A cast to int would cost a check for NaN and overflow.
   */
  float BYTE_BIAS = 256.5f;

  int BYTE_SHIFT = 15;
  float SHORT_BIAS = 65536.5f;
  int SHORT_SHIFT = 7;

  /** Applies weights along one channel of a line. */
  interface TapLoop {
    /** Computes the first results, and may write more. */
    void apply(float[] in, float[] out, int count);
  }

  /**
   * Twice the sum of a clipped value and a bias; doubling changes no bit but the exponent's.
   * Absolute values vectorize better than min and max do.
   */
  static float biased(float value, float max, float bias) {
    return Math.abs(value) - Math.abs(value - max) + (max + 2 * bias);
  }

  /** The mask of the low half of every lane of {@link #addToLanes}. */
  static long lowHalves(PixelType type) {
    return type == PixelType.GRAY16 ? 0x0000ffff0000ffffL : 0x00ff00ff00ff00ffL;
  }

  /** The width of the vectors that the loops use, or 0 for the portable loops. */
  int vectorBits();

  default boolean isVectorized() {
    return vectorBits() > 0;
  }

  /** Sets a line to a row of whole-number pixels. */
  void load(Row row, float[][] line, int length);

  /** Adds a row of whole-number pixels, times a weight, to a line. */
  void add(Row row, float weight, float[][] line, int length);

  void add(float[] in, int offset, double weight, double[] line, int length);

  /** Stores the weighted sum of two lines as whole-number pixels, clipped and rounded half up. */
  void store(LinePair pair, Pixels out, int offset, int length);

  /** Sets whole-number pixels to the means, rounded half up, of the 2x2 blocks of two rows. */
  void halve(Row top, Row bottom, Pixels out, int offset, int length);

  /**
   * Takes a row of whole-number pixels as longs, and adds the even and the odd samples of each to
   * lanes of twice their width. For the {@code first} row, the sums start from zero.
   */
  void addToLanes(Row row, int length, boolean first, long[] even, long[] odd);

  /** The loop for the result pixels of a span, over lines that start at their first tap. */
  TapLoop gather(Weights weights, int from, int to);
}
