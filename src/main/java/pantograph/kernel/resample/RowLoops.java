package pantograph.kernel.resample;

import pantograph.kernel.PixelType;

/** The row loops that HotSpot does not vectorise by itself, in plain Java. */
class RowLoops {
  /** Lines of floats have this many finite values to spare after their end. */
  static final int PADDING = 64;

  /**
   * Adding this to a value from 0 to 255 leaves it, rounded half up, in the float's bits from
   * {@link #BYTE_SHIFT} on. A cast would cost a check for NaN and overflow.
   */
  static final float BYTE_BIAS = 256.5f;

  static final int BYTE_SHIFT = 15;
  static final float SHORT_BIAS = 65536.5f;
  static final int SHORT_SHIFT = 7;

  static final RowLoops FASTEST = new RowLoops();

  void load(byte[] in, int offset, float[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = in[offset + i] & 0xff;
    }
  }

  void load(short[] in, int offset, float[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = in[offset + i] & 0xffff;
    }
  }

  void load(int[] in, int offset, float[] red, float[] green, float[] blue, int length) {
    for (int i = 0; i < length; i++) {
      int color = in[offset + i];
      red[i] = color >> 16 & 0xff;
      green[i] = color >> 8 & 0xff;
      blue[i] = color & 0xff;
    }
  }

  void store(float[] in, byte[] out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      out[offset + i] = (byte) level(in[i]);
    }
  }

  void store(float[] in, short[] out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      out[offset + i] = (short) (Float.floatToRawIntBits(in[i] + SHORT_BIAS) >> SHORT_SHIFT);
    }
  }

  void store(float[] red, float[] green, float[] blue, int[] out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      out[offset + i] =
          PixelType.OPAQUE | level(red[i]) << 16 | level(green[i]) << 8 | level(blue[i]);
    }
  }

  Arithmetic.Gather<float[][]> gather(Taps taps) {
    return new FloatGather(taps);
  }

  private static int level(float value) {
    return Float.floatToRawIntBits(value + BYTE_BIAS) >> BYTE_SHIFT & 0xff;
  }
}
