package pantograph.kernel.resample.loops;

/** Applies {@link Taps} with plain loops, up to four taps in a pass. */
final class ScalarGather implements RowLoops.TapLoop {
  private final int[] starts;
  private final float[][] factors;
  private final int used;

  ScalarGather(Taps taps) {
    starts = taps.starts;
    factors = taps.factors;
    used = taps.count;
  }

  @Override
  public void apply(float[] in, float[] out, int count) {
    if (factors.length == 2) {
      setTwo(in, out, count);
    } else if (used == 3) {
      setThree(in, out, count);
    } else {
      setFour(in, out, count);
      for (int t = 4; t < factors.length; t += 4) {
        addFour(in, t, out, count);
      }
    }
  }

  private void setTwo(float[] in, float[] out, int count) {
    float[] f0 = factors[0];
    float[] f1 = factors[1];
    for (int i = 0; i < count; i++) {
      int k = starts[i];
      out[i] = in[k] * f0[i] + in[k + 1] * f1[i];
    }
  }

  /** For area mapping by less than two, as from a stored level. */
  private void setThree(float[] in, float[] out, int count) {
    float[] f0 = factors[0];
    float[] f1 = factors[1];
    float[] f2 = factors[2];
    for (int i = 0; i < count; i++) {
      int k = starts[i];
      out[i] = in[k] * f0[i] + in[k + 1] * f1[i] + in[k + 2] * f2[i];
    }
  }

  private void setFour(float[] in, float[] out, int count) {
    float[] f0 = factors[0];
    float[] f1 = factors[1];
    float[] f2 = factors[2];
    float[] f3 = factors[3];
    for (int i = 0; i < count; i++) {
      int k = starts[i];
      out[i] = in[k] * f0[i] + in[k + 1] * f1[i] + in[k + 2] * f2[i] + in[k + 3] * f3[i];
    }
  }

  private void addFour(float[] in, int tap, float[] out, int count) {
    float[] f0 = factors[tap];
    float[] f1 = factors[tap + 1];
    float[] f2 = factors[tap + 2];
    float[] f3 = factors[tap + 3];
    for (int i = 0; i < count; i++) {
      int k = starts[i] + tap;
      out[i] = out[i] + in[k] * f0[i] + in[k + 1] * f1[i] + in[k + 2] * f2[i] + in[k + 3] * f3[i];
    }
  }
}
