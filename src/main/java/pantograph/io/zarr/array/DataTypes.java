package pantograph.io.zarr.array;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.Locale;
import pantograph.io.common.SampleType;
import pantograph.step.ScalingException;

/** Zarr's data types, and the values that fill absent chunks. */
final class DataTypes {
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
      if (text.equals(type.name().toLowerCase(Locale.ROOT))
          || text.matches((type.bytes() == 1 ? "[<>|]" : "[<>]") + kind(type) + type.bytes())) {
        return type;
      }
    }
    throw ScalingException.unsupported(
        "Its data type " + name.shown() + " cannot be read. Save it as integers or floats.");
  }

  private static String kind(SampleType type) {
    return type.isFloat() ? "f" : type.isSignedInteger() ? "i" : "u";
  }

  /** The bytes of one sample. Zarr 2 may state none, and its readers then take 0. */
  static byte[] fill(Json value, SampleType type, ByteOrder order) {
    long bits;
    if (!value.exists() || value.is("false")) {
      bits = 0;
    } else if (type.isFloat()) {
      bits = floatBits(value, type);
    } else {
      bits = value.is("true") ? 1 : integerBits(value, type);
    }
    byte[] sample = new byte[type.bytes()];
    for (int i = 0; i < sample.length; i++) {
      sample[order == ByteOrder.BIG_ENDIAN ? sample.length - 1 - i : i] = (byte) (bits >> (8 * i));
    }
    return sample;
  }

  private static long integerBits(Json value, SampleType type) {
    double span = Math.scalb(1.0, 8 * type.bytes());
    double lowest = type.isSignedInteger() ? -span / 2 : 0;
    double number = value.number();
    if (number != Math.rint(number) || number < lowest || number > lowest + span - 1) {
      throw value.wrong();
    }
    return number == 0 ? 0 : new BigDecimal(value.digits()).longValue();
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
