package pantograph.picture;

/** What a picture's values mean and how they are shown, and how much of that the source gave. */
public final class PixelValues {
  /** How the values relate to those of the first source of the chain. */
  public enum Meaning {
    /** On the same scale: its LUTs, display ranges and value calibration all hold. */
    STORED,
    /** Its value calibration has been applied, and must be applied to its display ranges. */
    CALIBRATED,
    /** Sums, in calibrated values: its LUTs hold, but not its display ranges. */
    SUMS,
    /** Nothing of its look holds: plain gray or RGB. */
    NEW
  }

  public static final PixelValues PLAIN = new PixelValues(Meaning.NEW, ColorTable.GRAYS, null, 0);

  /** 32-bit pixels that carry the bits of integers: steps may copy them, and none is a NaN. */
  public static final PixelValues RAW_BITS =
      new PixelValues(Meaning.STORED, ColorTable.GRAYS, null, 0);

  private final Meaning meaning;
  private final ColorTable colors;
  private final float[] calibratedValues;
  private final int zero;

  private PixelValues(Meaning meaning, ColorTable colors, float[] calibratedValues, int zero) {
    this.meaning = meaning;
    this.colors = colors;
    this.calibratedValues = calibratedValues;
    this.zero = zero;
  }

  /** A source's look. {@code calibratedValues} has an entry for each stored value, or is null. */
  public static PixelValues ofSource(ColorTable colors, float[] calibratedValues, boolean signed) {
    return new PixelValues(Meaning.STORED, colors, calibratedValues, signed ? 32768 : 0);
  }

  public Meaning meaning() {
    return meaning;
  }

  public ColorTable colors() {
    return colors;
  }

  /** The value that each stored one stands for, not to be written; null if they are the same. */
  public float[] calibratedValues() {
    return calibratedValues;
  }

  /** The stored value of 0: 32768 for signed 16-bit data. */
  public int zero() {
    return zero;
  }

  public boolean isInverted() {
    return colors.isInverted();
  }

  /** The look after {@link #calibratedValues()} has been applied. */
  public PixelValues calibrated() {
    return new PixelValues(
        meaning == Meaning.STORED ? Meaning.CALIBRATED : meaning, colors, null, 0);
  }

  public PixelValues summed() {
    return new PixelValues(meaning == Meaning.NEW ? meaning : Meaning.SUMS, colors, null, 0);
  }
}
