package pantograph.io.zarr.array;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.Locale;
import pantograph.io.common.SampleType;
import pantograph.step.ScalingException;

/** Zarr's data types, and the values that fill absent chunks. */
public final class DataTypes {
  private DataTypes() {}

  /** Takes a name of Zarr 3, such as "uint16", or of Zarr 2, such as "&lt;u2". */
  static SampleType named(Json name) {
    if (!name.exists()) {
      throw name.wrong();
    }
    String text = name.textOr("");
    if (text.matches("bool|[<>|]b1")) {
      return SampleType.UINT8;
    }
    for (SampleType type : SampleType.values()) {
      String inZarr2 = nameOf(type, false);
      if (text.equals(nameOf(type, true))
          || text.matches((type.bytes() == 1 ? "[<>|]" : "[<>]") + inZarr2.substring(1))) {
        return type;
      }
    }
    throw ScalingException.unsupported(
        "Its data type " + name.shown() + " cannot be read. Save it as integers or floats.");
  }

  /** With the low byte first. */
  public static String nameOf(SampleType type, boolean zarr3) {
    String kind = type.isFloat() ? "f" : type.isSignedInteger() ? "i" : "u";
    return zarr3
        ? type.name().toLowerCase(Locale.ROOT)
        : (type.bytes() == 1 ? "|" : "<") + kind + type.bytes();
  }

  /** The bytes of one sample. Zarr 2 may state none, and its readers then take 0. */
  static byte[] fill(Json value, SampleType type, ByteOrder order) {
    long bits = 0;
    if (value.exists() && !value.is("false")) {
      bits = type.isFloat() ? floatBits(value, type) : integerBits(value, type);
    }
    byte[] sample = new byte[type.bytes()];
    for (int i = 0; i < sample.length; i++) {
      sample[order == ByteOrder.BIG_ENDIAN ? sample.length - 1 - i : i] = (byte) (bits >> (8 * i));
    }
    return sample;
  }

  private static long integerBits(Json value, SampleType type) {
    double number = value.is("true") ? 1 : value.number();
    if (number != Math.rint(number) || number < type.lowest() || number > type.highest()) {
      throw value.wrong();
    }
    return Math.abs(number) <= 1 ? (long) number : new BigDecimal(value.digits()).longValue();
  }

  private static long floatBits(Json value, SampleType type) {
    String text = value.textOr("");
    if (text.matches("0x\\p{XDigit}{" + 2 * type.bytes() + "}")) {
      return Long.parseUnsignedLong(text.substring(2), 16);
    }
    double number = text.matches("NaN|-?Infinity") ? Double.parseDouble(text) : value.number();
    if (type == SampleType.FLOAT16) {
      return halfBits(number);
    }
    return type == SampleType.FLOAT32
        ? Float.floatToIntBits((float) number)
        : Double.doubleToLongBits(number);
  }

  private static int halfBits(double number) {
    if (Double.isNaN(number)) {
      return 0x7e00;
    }
    int exponent = Math.max(-14, Math.getExponent(number));
    double steps = Math.rint(Math.scalb(Math.abs(number), 10 - exponent));
    return (number < 0 ? 0x8000 : 0) | (int) Math.min(0x7c00, (exponent + 14) * 1024.0 + steps);
  }
}
