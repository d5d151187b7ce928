package pantograph.picture;

import pantograph.kernel.Ids;
import pantograph.kernel.Lazy;
import pantograph.kernel.PixelType;

/**
 * What the numbers in a picture's raster stand for. In a float raster, NaN marks a missing value.
 */
public final class PixelValues {
  /** ImageJ has no signed integer types. It stores such a value with this added, and so do we. */
  public static final int SIGNED_OFFSET = 32768;

  /** How the values relate to those of the first source in a chain of steps. */
  public enum Meaning {
    /** They are on the source's scale, and its value calibration holds. */
    STORED,
    /** The source's value calibration has been applied to them. */
    CALIBRATED,
    /** They are sums of calibrated values. */
    SUMS,
    /** They are plain gray or RGB, on a scale of their own. */
    NEW
  }

  private enum Coding {
    NUMBERS,
    SIGNED_IDS,
    UNSIGNED_IDS
  }

  /** The values of a source that stand for themselves. */
  public static final PixelValues PLAIN = plain(Meaning.STORED, Coding.NUMBERS, null);

  static final PixelValues NEW = plain(Meaning.NEW, Coding.NUMBERS, null);

  private static final Lazy<PixelValues> SIGNED =
      new Lazy<>(() -> linear(PixelType.GRAY16, -SIGNED_OFFSET, 1));

  private final Meaning meaning;
  private final Coding coding;
  private final String unit;
  private final ValueFunction function;
  private final float[] calibratedValues;

  private PixelValues(
      Meaning meaning, Coding coding, String unit, ValueFunction function, float[] table) {
    this.meaning = meaning;
    this.coding = coding;
    this.unit = unit;
    this.function = function;
    this.calibratedValues = table;
  }

  private static PixelValues plain(Meaning meaning, Coding coding, String unit) {
    return new PixelValues(meaning, coding, unit, null, null);
  }

  /** Signed 8-bit or 16-bit integers, in a 16-bit raster. */
  public static PixelValues signed() {
    return SIGNED.get();
  }

  /** 32-bit integers in a float raster, as {@link Ids} codes them. */
  public static PixelValues ids(boolean unsigned) {
    return plain(Meaning.STORED, unsigned ? Coding.UNSIGNED_IDS : Coding.SIGNED_IDS, null);
  }

  /** Each value v of an 8-bit or 16-bit raster stands for {@code intercept + slope * v}. */
  public static PixelValues linear(PixelType type, double intercept, double slope) {
    float[] table = new float[type.maxValue() + 1];
    for (int value = 0; value < table.length; value++) {
      table[value] = (float) (intercept + slope * value);
    }
    double[] coefficients = {intercept, slope};
    return calibrated(new ValueFunction(ValueFunction.STRAIGHT_LINE, coefficients, false), table);
  }

  /** {@code table} has the function's result for each value of an 8-bit or 16-bit raster. */
  public static PixelValues calibrated(ValueFunction function, float[] table) {
    return new PixelValues(Meaning.STORED, Coding.NUMBERS, null, function, table);
  }

  public PixelValues withUnit(String newUnit) {
    return new PixelValues(meaning, coding, newUnit, function, calibratedValues);
  }

  public Meaning meaning() {
    return meaning;
  }

  /** The unit of the calibrated values, or null if they have none. */
  public String unit() {
    return unit;
  }

  /** Null if the values stand for themselves. */
  public ValueFunction function() {
    return function;
  }

  /** The result of {@link #function()} for each stored value, or null. It must not be changed. */
  public float[] calibratedValues() {
    return calibratedValues;
  }

  /** Whether the values are signed integers with no further calibration. */
  public boolean isSigned() {
    return function != null
        && calibratedValues.length > SIGNED_OFFSET
        && calibratedValues[0] == -SIGNED_OFFSET
        && calibratedValues[SIGNED_OFFSET] == 0
        && calibratedValues[SIGNED_OFFSET + 1] == 1;
  }

  /** The stored value that stands for 0. */
  public int zero() {
    return isSigned() ? SIGNED_OFFSET : 0;
  }

  public boolean areIds() {
    return coding != Coding.NUMBERS;
  }

  public boolean areUnsignedIds() {
    return coding == Coding.UNSIGNED_IDS;
  }

  PixelValues afterCalibration() {
    return plain(meaning == Meaning.STORED ? Meaning.CALIBRATED : meaning, Coding.NUMBERS, unit);
  }

  PixelValues afterSumming() {
    return plain(meaning == Meaning.NEW ? meaning : Meaning.SUMS, Coding.NUMBERS, unit);
  }
}
