package pantograph.kernel.resample.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import pantograph.kernel.resample.weights.Weights;

/**
 * Applies weights along an array of floats or doubles in loops that HotSpot vectorizes.
 *
 * <p>When enlarging, the taps of up to n result pixels start at the same source pixel; call those
 * its n phases. One phase of all source pixels is a sum of shifted copies of the line times tables
 * of factors, all at one index. Only picking the results from the phases is left to scalar code.
 * Taps are added in their order, so a finite line gives the same bits as in any other gather.
 */
public abstract class PhasedGather<A> {
  /** The source pixels of one piece, whose shifted copies and sums fit in the nearest cache. */
  private static final int PIECE = 512;

  /** Shorter loops spend most of their time outside their vectorized part. */
  private static final int MIN_SOURCE = 128;

  private final int taps;
  private final int length;
  private final int phases;
  private final int pieces;
  private final int piece;

  /** Where the first tap of the first result pixel lies, from the line's start: 0 or before. */
  private final int origin;

  /** The line from the origin on, with zeros on both sides. */
  private final A padded;

  private final A shifted;
  private final A shiftedMore;

  /** By piece, pair of taps, phase and tap of the pair: the order in which they are used. */
  private final List<A> factors = new ArrayList<>();

  private final List<A> sums = new ArrayList<>();
  private final A all;

  /** Where each result pixel is in {@link #all}. */
  private final int[] places;

  /** Sets a factor of a table. */
  interface Setter<A> {
    void set(A table, int index, double factor);
  }

  PhasedGather(Weights weights, int from, int to, IntFunction<A> arrays, Setter<A> setter) {
    int left = weights.first(from);
    taps = (weights.maxTaps() + 1) & ~1;
    length = weights.end(to - 1) - left;
    origin = start(weights, from) - left;
    phases = phases(weights, from, to);
    int starts = start(weights, to - 1) - start(weights, from) + 1;
    pieces = (starts - 1) / PIECE + 1;
    piece = (starts - 1) / pieces + 1;
    padded = arrays.apply(pieces * piece + taps);
    shifted = arrays.apply(piece);
    shiftedMore = arrays.apply(piece);
    all = arrays.apply(pieces * phases * piece);
    for (int phase = 0; phase < phases; phase++) {
      sums.add(arrays.apply(piece));
    }
    for (int table = 0; table < pieces * taps * phases; table++) {
      factors.add(arrays.apply(piece));
    }
    places = new int[to - from];
    for (int i = from, phase = 0, previous = -1; i < to; i++) {
      int start = start(weights, i);
      int at = start - left - origin;
      phase = at == previous ? phase + 1 : 0;
      previous = at;
      places[i - from] = (at / piece * phases + phase) * piece + at % piece;
      double total = weights.total(i);
      for (int k = weights.first(i), end = weights.end(i); k < end; k++) {
        int pair = (at / piece * taps + k - start) / 2;
        A table = factors.get(2 * (pair * phases + phase) + (k - start) % 2);
        setter.set(table, at % piece, weights.weight(i, k) / total);
      }
    }
  }

  /** Whether the span is long, and two thirds of the phases are results. */
  public static boolean pays(Weights weights, int from, int to) {
    long starts = (long) start(weights, to - 1) - start(weights, from) + 1;
    return starts >= MIN_SOURCE && 2 * starts * phases(weights, from, to) <= 3L * (to - from);
  }

  /** Taps that the left edge cuts off count too, or many pixels there would share one start. */
  private static int start(Weights weights, int i) {
    int first = weights.first(i);
    return first > 0 ? first : weights.end(i) - weights.maxTaps();
  }

  private static int phases(Weights weights, int from, int to) {
    int most = 1;
    for (int i = from + 1, run = 1, previous = start(weights, from); i < to; i++) {
      int start = start(weights, i);
      run = start == previous ? run + 1 : 1;
      most = Math.max(most, run);
      previous = start;
    }
    return most;
  }

  public final void apply(A in, A out) {
    System.arraycopy(in, 0, padded, -origin, length);
    for (int p = 0, table = 0; p < pieces; p++) {
      for (int tap = 0; tap < taps; tap += 2) {
        System.arraycopy(padded, p * piece + tap, shifted, 0, piece);
        System.arraycopy(padded, p * piece + tap + 1, shiftedMore, 0, piece);
        for (int phase = 0; phase < phases; phase++, table += 2) {
          A sum = sums.get(phase);
          if (tap == 0) {
            set(shifted, factors.get(table), shiftedMore, factors.get(table + 1), sum);
          } else {
            add(shifted, factors.get(table), shiftedMore, factors.get(table + 1), sum);
          }
        }
      }
      for (int phase = 0; phase < phases; phase++) {
        System.arraycopy(sums.get(phase), 0, all, (p * phases + phase) * piece, piece);
      }
    }
    pick(all, places, out);
  }

  abstract void set(A a, A ofA, A b, A ofB, A sum);

  abstract void add(A a, A ofA, A b, A ofB, A sum);

  abstract void pick(A in, int[] picks, A out);

  /** For floats. */
  static final class OfFloats extends PhasedGather<float[]> {
    OfFloats(Weights weights, int from, int to) {
      super(weights, from, to, float[]::new, (table, i, factor) -> table[i] = (float) factor);
    }

    @Override
    void set(float[] a, float[] ofA, float[] b, float[] ofB, float[] sum) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] = a[i] * ofA[i] + b[i] * ofB[i];
      }
    }

    @Override
    void add(float[] a, float[] ofA, float[] b, float[] ofB, float[] sum) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] = sum[i] + a[i] * ofA[i] + b[i] * ofB[i];
      }
    }

    @Override
    void pick(float[] in, int[] picks, float[] out) {
      for (int i = 0; i < picks.length; i++) {
        out[i] = in[picks[i]];
      }
    }
  }

  /** For doubles. A value that is not finite can make NaN of results that it has no weight in. */
  public static final class OfDoubles extends PhasedGather<double[]> {
    public OfDoubles(Weights weights, int from, int to) {
      super(weights, from, to, double[]::new, (table, i, factor) -> table[i] = factor);
    }

    /** Starting from zero gives a sum of zeros the sign that it has in the plain gather. */
    @Override
    void set(double[] a, double[] ofA, double[] b, double[] ofB, double[] sum) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] = 0.0 + a[i] * ofA[i] + b[i] * ofB[i];
      }
    }

    @Override
    void add(double[] a, double[] ofA, double[] b, double[] ofB, double[] sum) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] = sum[i] + a[i] * ofA[i] + b[i] * ofB[i];
      }
    }

    @Override
    void pick(double[] in, int[] picks, double[] out) {
      for (int i = 0; i < picks.length; i++) {
        out[i] = in[picks[i]];
      }
    }
  }
}
