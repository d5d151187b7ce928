package pantograph.kernel.resample.loops;

import java.util.Arrays;
import pantograph.kernel.Row;

/**
 * The row loops that HotSpot does not vectorise by itself. Every implementation gives the same
 * bits. Element i of a line belongs to the pixel at {@code offset + i}, for i from {@code from} to
 * {@code to}.
 */
public interface RowLoops {
  /** Lines of floats have this many finite values to spare after their end. */
  int PADDING = 64;

  /**
   * Adding this to a value from 0 to 255 leaves it, rounded half up, in the float's bits from
   * {@link #BYTE_SHIFT} on. A cast would cost a check for NaN and overflow.
   */
  float BYTE_BIAS = 256.5f;

  int BYTE_SHIFT = 15;
  float SHORT_BIAS = 65536.5f;
  int SHORT_SHIFT = 7;

  /** Applies a table of {@link Taps} along one channel of a line. */
  interface TapLoop {
    void apply(float[] in, float[] out);
  }

  /** A value clipped, by absolute values as they vectorise well, and with a bias added. */
  static float biased(float value, float max, float bias) {
    return (Math.abs(value) - Math.abs(value - max)) * 0.5f + (max / 2 + bias);
  }

  void add(byte[] in, int offset, float weight, float[] line, int from, int to);

  void add(short[] in, int offset, float weight, float[] line, int from, int to);

  void add(int[] in, int offset, float weight, float[][] line, int from, int to);

  void add(float[] in, int offset, double weight, double[] line, int from, int to);

  default void load(byte[] in, int offset, float[] line, int from, int to) {
    Arrays.fill(line, from, to, 0);
    add(in, offset, 1, line, from, to);
  }

  default void load(short[] in, int offset, float[] line, int from, int to) {
    Arrays.fill(line, from, to, 0);
    add(in, offset, 1, line, from, to);
  }

  default void load(int[] in, int offset, float[][] line, int from, int to) {
    for (float[] channel : line) {
      Arrays.fill(channel, from, to, 0);
    }
    add(in, offset, 1, line, from, to);
  }

  default void load(float[] in, int offset, double[] line, int from, int to) {
    Arrays.fill(line, from, to, -0.0);
    add(in, offset, 1, line, from, to);
  }

  /** Stores clip and round half up. */
  void store(LinePair pair, byte[] out, int offset, int from, int to);

  void store(LinePair pair, short[] out, int offset, int from, int to);

  void store(LinePair pair, int[] out, int offset, int from, int to);

  /** Stores of one line may change it. */
  default void store(float[][] line, byte[] out, int offset, int from, int to) {
    store(LinePair.of(line), out, offset, from, to);
  }

  default void store(float[][] line, short[] out, int offset, int from, int to) {
    store(LinePair.of(line), out, offset, from, to);
  }

  default void store(float[][] line, int[] out, int offset, int from, int to) {
    store(LinePair.of(line), out, offset, from, to);
  }

  /** Sets 8-bit pixels to the means, rounded half up, of 2x2 blocks of two rows. */
  void halve(Row top, Row bottom, byte[] out, int offset, int from, int to);

  TapLoop gather(Taps taps);
}
