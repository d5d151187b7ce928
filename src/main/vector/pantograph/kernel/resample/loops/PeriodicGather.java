package pantograph.kernel.resample.loops;

import static pantograph.kernel.resample.loops.VectorLoops.FLOATS;

import java.util.Optional;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * Applies {@link Taps} that repeat within one vector, as those of simple fractions and of
 * sharpening do. Every step then has the same shuffle and factors, which stay in registers. The few
 * pixels at the edges, whose taps differ, are left to the scalar loop.
 */
final class PeriodicGather implements RowLoops.TapLoop {
  private static final int LANES = FLOATS.length();

  private final Taps taps;
  private final ScalarGather edges;

  /** Result pixels from {@code from} to {@code to} are done {@code pixels} at a time. */
  private final int from;

  private final int to;
  private final int pixels;

  /** How far a step moves in the source. */
  private final int advance;

  private final VectorShuffle<Float> shuffle;

  private PeriodicGather(Taps taps, int from, int to, int pixels) {
    this.taps = taps;
    this.edges = new ScalarGather(taps);
    this.from = from;
    this.to = to;
    this.pixels = pixels;
    this.advance = taps.starts[from + pixels] - taps.starts[from];
    int[] picks = new int[LANES];
    for (int lane = 0; lane < pixels; lane++) {
      picks[lane] = taps.starts[from + lane] - taps.starts[from];
    }
    this.shuffle = VectorShuffle.fromArray(FLOATS, picks, 0);
  }

  /** The gather with the longest step that repeats over all but the edges, if there is one. */
  static Optional<RowLoops.TapLoop> of(Taps taps) {
    int from = LANES;
    int end = taps.starts.length - LANES;
    for (int pixels = LANES; pixels > 1; pixels--) {
      if (from + pixels < end
          && taps.starts[from + pixels - 1] - taps.starts[from] < LANES
          && repeats(taps, from, end, pixels)) {
        return Optional.of(new PeriodicGather(taps, from, end - (end - from) % pixels, pixels));
      }
    }
    return Optional.empty();
  }

  private static boolean repeats(Taps taps, int from, int end, int period) {
    int advance = taps.starts[from + period] - taps.starts[from];
    for (int i = from + period; i < end; i++) {
      if (taps.starts[i] - taps.starts[i - period] != advance) {
        return false;
      }
      for (float[] factor : taps.factors) {
        if (factor[i] != factor[i - period]) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void apply(float[] in, float[] out) {
    if (taps.factors.length == 2) {
      two(in, out);
    } else {
      four(in, out);
    }
    edges.apply(in, out, 0, from);
    edges.apply(in, out, to, taps.starts.length);
  }

  private void two(float[] in, float[] out) {
    new UninlinedLoop() {
      @Override
      void loop() {
        VectorShuffle<Float> picks = shuffle;
        FloatVector f0 = FloatVector.fromArray(FLOATS, taps.factors[0], from);
        FloatVector f1 = FloatVector.fromArray(FLOATS, taps.factors[1], from);
        int i = from;
        int k = taps.starts[from];
        for (int step = (to - from) / pixels; step > 0; step--, i += pixels, k += advance) {
          FloatVector.fromArray(FLOATS, in, k)
              .rearrange(picks)
              .mul(f0)
              .add(FloatVector.fromArray(FLOATS, in, k + 1).rearrange(picks).mul(f1))
              .intoArray(out, i);
        }
      }
    }.run();
  }

  private void four(float[] in, float[] out) {
    new UninlinedLoop() {
      @Override
      void loop() {
        VectorShuffle<Float> picks = shuffle;
        FloatVector f0 = FloatVector.fromArray(FLOATS, taps.factors[0], from);
        FloatVector f1 = FloatVector.fromArray(FLOATS, taps.factors[1], from);
        FloatVector f2 = FloatVector.fromArray(FLOATS, taps.factors[2], from);
        FloatVector f3 = FloatVector.fromArray(FLOATS, taps.factors[3], from);
        int i = from;
        int k = taps.starts[from];
        for (int step = (to - from) / pixels; step > 0; step--, i += pixels, k += advance) {
          FloatVector.fromArray(FLOATS, in, k)
              .rearrange(picks)
              .mul(f0)
              .add(FloatVector.fromArray(FLOATS, in, k + 1).rearrange(picks).mul(f1))
              .add(FloatVector.fromArray(FLOATS, in, k + 2).rearrange(picks).mul(f2))
              .add(FloatVector.fromArray(FLOATS, in, k + 3).rearrange(picks).mul(f3))
              .intoArray(out, i);
        }
      }
    }.run();
  }
}
