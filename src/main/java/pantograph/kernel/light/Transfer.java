package pantograph.kernel.light;

import java.util.Arrays;

/** A transfer curve between 8-bit values and linear light from 0 to 1. */
public abstract class Transfer {
  /** The encoding table is indexed by five bits of a float's exponent and ten of its fraction. */
  private static final int PLACE_SHIFT = 13;

  private static final int PLACES = 1 << 15;

  /** Far too little light to change a value, and enough to keep the exponent within five bits. */
  private static final float DARKEST = 0x1p-30f;

  private final float[] light = new float[256];
  private final byte[] values = new byte[PLACES];

  private Transfer() {
    int start = 0;
    for (int value = 0; value < 256; value++) {
      light[value] = (float) decode(value);
      int boundary = Float.floatToIntBits((float) decode(value + 0.5)) + (1 << (PLACE_SHIFT - 1));
      int end = value == 255 ? PLACES : place(Float.intBitsToFloat(boundary));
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

  public abstract double decode(double value);

  /** The unrounded value of light that is not negative. */
  public abstract double encode(double light);

  /** The light of each of the 256 values. */
  public final float[] lightTable() {
    return light;
  }

  /** The value of the light at each {@link #place}. */
  public final byte[] valueTable() {
    return values;
  }

  /** For zero, and for light from {@link #DARKEST} to below 2. */
  public static int place(float amount) {
    return Float.floatToRawIntBits(amount) >> PLACE_SHIFT & (PLACES - 1);
  }

  /** The value of light from 0 to below 2, clipped, and within 0.56 of {@link #encode}. */
  public final int nearestValue(float amount) {
    return values[place(amount + DARKEST)] & 0xff;
  }

  private static final class Srgb extends Transfer {
    static final Transfer INSTANCE = new Srgb();

    @Override
    public double decode(double value) {
      double v = value / 255;
      return v <= 0.04045 ? v / 12.92 : StrictMath.pow((v + 0.055) / 1.055, 2.4);
    }

    @Override
    public double encode(double light) {
      return 255
          * (light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055);
    }
  }

  private static final class Gamma extends Transfer {
    static final Transfer INSTANCE = new Gamma();

    @Override
    public double decode(double value) {
      return StrictMath.pow(value / 255, 2.2);
    }

    @Override
    public double encode(double light) {
      return 255 * StrictMath.pow(light, 1 / 2.2);
    }
  }
}
