package pantograph.step.plan;

/** What a picture's values mean and how they are shown, and how much of that the source gave. */
public final class Look {
  /** How the values relate to those of the first source of the chain. */
  public enum Meaning {
    /** On the same scale: its LUTs, display ranges and value calibration all hold. */
    STORED,
    /** Its value calibration has been applied, and must be applied to its display ranges. */
    CALIBRATED,
    /** Sums, in calibrated values: its LUTs hold, but not its display ranges. */
    SUMS,
    /** Nothing of its look holds: plain grey or RGB. */
    NEW
  }

  public static final Look PLAIN = new Look(Meaning.NEW, Colors.GRAYS, null, 0);

  /** 32-bit pixels that carry the bits of integers: steps may copy them, and none is a NaN. */
  public static final Look RAW_BITS = new Look(Meaning.STORED, Colors.GRAYS, null, 0);

  private final Meaning meaning;
  private final Colors colors;
  private final float[] calibratedValues;
  private final int zero;

  private Look(Meaning meaning, Colors colors, float[] calibratedValues, int zero) {
    this.meaning = meaning;
    this.colors = colors;
    this.calibratedValues = calibratedValues;
    this.zero = zero;
  }

  /** A source's look. {@code calibratedValues} has an entry for each stored value, or is null. */
  public static Look ofSource(Colors colors, float[] calibratedValues, boolean signed) {
    return new Look(Meaning.STORED, colors, calibratedValues, signed ? 32768 : 0);
  }

  public Meaning meaning() {
    return meaning;
  }

  public Colors colors() {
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
  Look calibrated() {
    return new Look(meaning == Meaning.STORED ? Meaning.CALIBRATED : meaning, colors, null, 0);
  }

  Look summed() {
    return new Look(meaning == Meaning.NEW ? meaning : Meaning.SUMS, colors, null, 0);
  }
}
