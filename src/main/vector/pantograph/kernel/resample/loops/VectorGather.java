package pantograph.kernel.resample.loops;

import static pantograph.kernel.resample.loops.VectorLoops.FLOATS;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * Applies two or four {@link Taps} by permuting, which is far cheaper than a gathering load. A step
 * takes as many result pixels as have their first taps within one vector of the source; the same
 * shuffle then serves each further tap, one element on. The lanes past a step's pixels hold finite
 * rubbish, which the next step overwrites.
 */
final class VectorGather implements RowLoops.TapLoop {
  private final int[] starts;
  private final float[][] factors;

  /** The first result pixel of each step. */
  private final int[] firsts;

  private final List<VectorShuffle<Float>> shuffles = new ArrayList<>();

  VectorGather(Taps taps) {
    starts = taps.starts;
    factors = taps.factors;
    firsts = new int[starts.length];
    int lanes = FLOATS.length();
    for (int i = 0; i < starts.length; ) {
      int first = i;
      int[] picks = new int[lanes];
      for (; i < starts.length && i - first < lanes && starts[i] - starts[first] < lanes; i++) {
        picks[i - first] = starts[i] - starts[first];
      }
      firsts[shuffles.size()] = first;
      shuffles.add(VectorShuffle.fromArray(FLOATS, picks, 0));
    }
  }

  /** A step costs as much as three to five pixels of the scalar loops. */
  boolean isWorthwhile() {
    return starts.length >= (factors.length == 4 ? 3L : 5L) * shuffles.size();
  }

  @Override
  public void apply(float[] in, float[] out, int count) {
    int steps = count == 0 ? 0 : shuffles.size();
    if (factors.length == 2) {
      two(in, out, steps);
    } else {
      four(in, out, steps);
    }
  }

  private void two(float[] in, float[] out, int steps) {
    new UninlinedLoop() {
      @Override
      void loop() {
        float[] f0 = factors[0];
        float[] f1 = factors[1];
        for (int step = 0; step < steps; step++) {
          VectorShuffle<Float> shuffle = shuffles.get(step);
          int i = firsts[step];
          int k = starts[i];
          FloatVector.fromArray(FLOATS, in, k)
              .rearrange(shuffle)
              .mul(FloatVector.fromArray(FLOATS, f0, i))
              .add(
                  FloatVector.fromArray(FLOATS, in, k + 1)
                      .rearrange(shuffle)
                      .mul(FloatVector.fromArray(FLOATS, f1, i)))
              .intoArray(out, i);
        }
      }
    }.run();
  }

  private void four(float[] in, float[] out, int steps) {
    new UninlinedLoop() {
      @Override
      void loop() {
        float[] f0 = factors[0];
        float[] f1 = factors[1];
        float[] f2 = factors[2];
        float[] f3 = factors[3];
        for (int step = 0; step < steps; step++) {
          VectorShuffle<Float> shuffle = shuffles.get(step);
          int i = firsts[step];
          int k = starts[i];
          FloatVector.fromArray(FLOATS, in, k)
              .rearrange(shuffle)
              .mul(FloatVector.fromArray(FLOATS, f0, i))
              .add(
                  FloatVector.fromArray(FLOATS, in, k + 1)
                      .rearrange(shuffle)
                      .mul(FloatVector.fromArray(FLOATS, f1, i)))
              .add(
                  FloatVector.fromArray(FLOATS, in, k + 2)
                      .rearrange(shuffle)
                      .mul(FloatVector.fromArray(FLOATS, f2, i)))
              .add(
                  FloatVector.fromArray(FLOATS, in, k + 3)
                      .rearrange(shuffle)
                      .mul(FloatVector.fromArray(FLOATS, f3, i)))
              .intoArray(out, i);
        }
      }
    }.run();
  }
}
