package pantograph.kernel.resample;

import java.util.Arrays;

/** A transfer curve between 8-bit values and linear light from 0 to 1. */
public abstract class Transfer {
  /** The encoding table is indexed by a float's exponent and the top ten bits of its fraction. */
  private static final int INDEX_SHIFT = 13;

  /** Less light than this encodes to 0 under both curves. */
  private static final int DARKEST = Float.floatToIntBits(0x1p-22f) >> INDEX_SHIFT;

  private static final int BRIGHTEST = Float.floatToIntBits(1f) >> INDEX_SHIFT;

  private final float[] light = new float[256];
  private final byte[] values = new byte[BRIGHTEST - DARKEST + 1];

  private Transfer() {
    int start = 0;
    for (int value = 0; value < 256; value++) {
      light[value] = (float) decode(value);
      int boundary = Float.floatToIntBits((float) decode(value + 0.5)) + (1 << (INDEX_SHIFT - 1));
      int end = Math.min(values.length, (boundary >> INDEX_SHIFT) - DARKEST);
      Arrays.fill(values, start, end, (byte) value);
      start = end;
    }
  }

  public static Transfer srgb() {
    return Srgb.INSTANCE;
  }

  public static Transfer gamma22() {
    return Gamma.INSTANCE;
  }

  abstract double decode(double value);

  /** The unrounded value of light that is not negative. */
  abstract double encode(double light);

  /** The light of each of the 256 values. */
  final float[] lightTable() {
    return light;
  }

  /** The value of any finite amount of light, clipped, and within 0.56 of {@link #encode}. */
  final int nearestValue(float amount) {
    int index = (Float.floatToRawIntBits(amount) >> INDEX_SHIFT) - DARKEST;
    return values[Math.max(0, Math.min(index, BRIGHTEST - DARKEST))] & 0xff;
  }

  private static final class Srgb extends Transfer {
    static final Transfer INSTANCE = new Srgb();

    @Override
    double decode(double value) {
      double v = value / 255;
      return v <= 0.04045 ? v / 12.92 : StrictMath.pow((v + 0.055) / 1.055, 2.4);
    }

    @Override
    double encode(double light) {
      return 255
          * (light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055);
    }
  }

  private static final class Gamma extends Transfer {
    static final Transfer INSTANCE = new Gamma();

    @Override
    double decode(double value) {
      return StrictMath.pow(value / 255, 2.2);
    }

    @Override
    double encode(double light) {
      return 255 * StrictMath.pow(light, 1 / 2.2);
    }
  }
}
