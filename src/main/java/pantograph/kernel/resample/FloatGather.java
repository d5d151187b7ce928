package pantograph.kernel.resample;

/** Applies {@link Taps} with plain loops, up to four taps in a pass. */
final class FloatGather implements Arithmetic.Gather<float[][]> {
  private final int[] starts;
  private final float[][] factors;

  FloatGather(Taps taps) {
    starts = taps.starts;
    // The passes take two or four taps. Lines are padded, and adding zero changes nothing.
    factors = new float[taps.factors.length <= 2 ? 2 : (taps.factors.length + 3) & ~3][];
    for (int t = 0; t < factors.length; t++) {
      factors[t] = t < taps.factors.length ? taps.factors[t] : new float[starts.length];
    }
  }

  @Override
  public void apply(float[][] line, float[][] into) {
    for (int c = 0; c < line.length; c++) {
      if (factors.length == 2) {
        setTwo(line[c], into[c]);
      } else {
        setFour(line[c], into[c]);
        for (int t = 4; t < factors.length; t += 4) {
          addFour(line[c], t, into[c]);
        }
      }
    }
  }

  private void setTwo(float[] in, float[] out) {
    float[] f0 = factors[0];
    float[] f1 = factors[1];
    for (int i = 0; i < starts.length; i++) {
      int k = starts[i];
      out[i] = in[k] * f0[i] + in[k + 1] * f1[i];
    }
  }

  private void setFour(float[] in, float[] out) {
    float[] f0 = factors[0];
    float[] f1 = factors[1];
    float[] f2 = factors[2];
    float[] f3 = factors[3];
    for (int i = 0; i < starts.length; i++) {
      int k = starts[i];
      out[i] = in[k] * f0[i] + in[k + 1] * f1[i] + in[k + 2] * f2[i] + in[k + 3] * f3[i];
    }
  }

  private void addFour(float[] in, int tap, float[] out) {
    float[] f0 = factors[tap];
    float[] f1 = factors[tap + 1];
    float[] f2 = factors[tap + 2];
    float[] f3 = factors[tap + 3];
    for (int i = 0; i < starts.length; i++) {
      int k = starts[i] + tap;
      out[i] = out[i] + in[k] * f0[i] + in[k + 1] * f1[i] + in[k + 2] * f2[i] + in[k + 3] * f3[i];
    }
  }
}
