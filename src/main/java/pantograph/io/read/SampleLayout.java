package pantograph.io.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import pantograph.io.common.SampleType;
import pantograph.kernel.Ids;
import pantograph.picture.PixelValues;
import pantograph.step.ScalingException;

/** Pixels of one or more samples side by side, each of whole bytes, and the ways to unpack one. */
public final class SampleLayout {
  private static final double LARGEST_EXACT_DOUBLE = 0x1p53;

  private final SampleType type;
  private final ByteOrder order;
  private final int pixelBytes;

  /** The highest bit if the file has it inverted, else 0. */
  private final long flip;

  public SampleLayout(SampleType type, ByteOrder order, int samplesPerPixel) {
    this(type, order, samplesPerPixel, 0);
  }

  private SampleLayout(SampleType type, ByteOrder order, int samplesPerPixel, long flip) {
    this.flip = flip;
    this.type = type;
    this.order = order;
    this.pixelBytes = type.bytes() * samplesPerPixel;
  }

  /** These signed samples of 16 to 64 bits as the unsigned ones that they stand for in FITS. */
  public SampleLayout withHalfRangeAdded() {
    int bits = 8 * type.bytes();
    return new SampleLayout(
        SampleType.of(bits, false, false), order, pixelBytes / type.bytes(), 1L << (bits - 1));
  }

  public SampleType type() {
    return type;
  }

  public int bitsPerPixel() {
    return 8 * pixelBytes;
  }

  /** One sample as the type's raster holds it: signed ones with an offset, wide ones as floats. */
  public Unpacker values(int sample) {

    switch (type) {
      case UINT8:
        return (bytes, row, x, count, into, offset) ->
            copyBytes(bytes, start(row, x, sample), count, into.bytes(), offset);
      case INT8:
        return (bytes, row, x, count, into, offset) -> {
          for (int i = 0, k = start(row, x, sample); i < count; i++, k += pixelBytes) {
            into.shorts()[offset + i] = (short) (bytes[k] + PixelValues.SIGNED_OFFSET);
          }
        };
      case UINT16:
      case INT16:
        return (bytes, row, x, count, into, offset) ->
            copyShorts(bytes, start(row, x, sample), count, into.shorts(), offset);
      default:
        if (type == SampleType.FLOAT32 && pixelBytes == Float.BYTES) {
          return (bytes, row, x, count, into, offset) ->
              view(bytes, row + x * pixelBytes, count)
                  .asFloatBuffer()
                  .get(into.floats(), offset, count);
        }
        return floats(sample, value -> value);
    }
  }

  /** One sample as a float, after a conversion such as a slope, or NaN for a missing value. */
  public Unpacker floats(int sample, DoubleUnaryOperator conversion) {
    return (bytes, row, x, count, into, offset) -> {
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
      float[] floats = into.floats();
      for (int i = 0, k = start(row, x, sample); i < count; i++, k += pixelBytes) {
        double value = conversion.applyAsDouble(number(buffer, k));
        floats[offset + i] = (float) value;
        if (Float.isInfinite(floats[offset + i]) && Double.isFinite(value)) {
          throw tooLarge(value);
        }
      }
    };
  }

  /**
   * As {@link #floats}, but a whole number that a float would change is refused: it may be an ID.
   */
  public Unpacker exactFloats(int sample, DoubleUnaryOperator conversion) {
    return floats(
        sample,
        stored -> {
          double value = conversion.applyAsDouble(stored);
          boolean mayBeId = !type.isFloat() || Math.abs(value) < LARGEST_EXACT_DOUBLE;
          if ((float) value != value && value == Math.rint(value) && mayBeId) {
            throw idRefusal(value, "a 32-bit float");
          }
          return value;
        });
  }

  /** One sample of 32 or 64 bits as an ID. One that does not fit in 32 bits is refused. */
  Unpacker ids(int sample, boolean unsigned) {
    if (type == (unsigned ? SampleType.UINT32 : SampleType.INT32)
        && flip == 0
        && pixelBytes == Integer.BYTES) {
      return (bytes, row, x, count, into, offset) -> {
        float[] pixels = into.floats();
        view(bytes, row + x * pixelBytes, count).asFloatBuffer().get(pixels, offset, count);
        for (int i = offset; i < offset + count; i++) {
          pixels[i] = Ids.toPixel(Float.floatToRawIntBits(pixels[i]), unsigned);
        }
      };
    }
    double lowest = unsigned ? 0 : Integer.MIN_VALUE;
    return (bytes, row, x, count, into, offset) -> {
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
      for (int i = 0, k = start(row, x, sample); i < count; i++, k += pixelBytes) {
        double id = number(buffer, k);
        if (id < lowest || id >= lowest + 0x1p32) {
          throw idRefusal(id, "the 32-bit integers of a result");
        }
        into.floats()[offset + i] = Ids.toPixel((int) (long) id, unsigned);
      }
    };
  }

  private int start(int row, int x, int sample) {
    return row + x * pixelBytes + sample * type.bytes();
  }

  private static ScalingException tooLarge(double value) {
    return ScalingException.unsupported(
        String.format(
            Locale.ROOT,
            "It holds the value %.3g, which is too large for the 32-bit floats of a result. Save it"
                + " again in a larger unit, or with NaN if that value marks missing pixels.",
            value));
  }

  private static ScalingException idRefusal(double id, String holder) {
    return ScalingException.unsupported(
        String.format(
            Locale.ROOT,
            "It holds the value %.0f, which does not fit in %s. If the values are IDs, renumber them"
                + " and save them as 32-bit integers, with no scale and no mark for missing pixels;"
                + " if they are measurements, use area or linear.",
            id,
            holder));
  }

  private double number(ByteBuffer buffer, int index) {
    switch (type) {
      case UINT8:
        return buffer.get(index) & 0xff;
      case INT8:
        return buffer.get(index);
      case UINT16:
        return buffer.getChar(index) ^ (int) flip;
      case INT16:
        return buffer.getShort(index);
      case UINT32:
        return (double) Integer.toUnsignedLong(buffer.getInt(index) ^ (int) flip);
      case INT32:
        return buffer.getInt(index);
      case UINT64:
        long bits = buffer.getLong(index) ^ flip;
        return (double) bits + (bits < 0 ? 0x1p64 : 0);
      case INT64:
        return (double) buffer.getLong(index);
      case FLOAT16:
        return halfPrecision(buffer.getChar(index));
      case FLOAT32:
        return buffer.getFloat(index);
      default:
        return buffer.getDouble(index);
    }
  }

  private static double halfPrecision(int bits) {
    int exponent = bits >> 10 & 0x1f;
    int fraction = bits & 0x3ff;
    double size;
    if (exponent == 0x1f) {
      size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      size = Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
    }
    return bits >= 0x8000 ? -size : size;
  }

  private void copyBytes(byte[] bytes, int start, int count, byte[] into, int offset) {
    if (pixelBytes == 1) {
      System.arraycopy(bytes, start, into, offset, count);
      return;
    }
    for (int i = 0, k = start; i < count; i++, k += pixelBytes) {
      into[offset + i] = bytes[k];
    }
  }

  private void copyShorts(byte[] bytes, int start, int count, short[] into, int offset) {
    if (pixelBytes == Short.BYTES) {
      view(bytes, start, count).asShortBuffer().get(into, offset, count);
    } else {
      int high = order == ByteOrder.BIG_ENDIAN ? 0 : 1;
      for (int i = 0, k = start; i < count; i++, k += pixelBytes) {
        into[offset + i] = (short) (bytes[k + high] << 8 | (bytes[k + 1 - high] & 0xff));
      }
    }
    if (type == SampleType.INT16 || flip != 0) {
      for (int i = offset; i < offset + count; i++) {
        into[i] = (short) (into[i] ^ PixelValues.SIGNED_OFFSET);
      }
    }
  }

  private ByteBuffer view(byte[] bytes, int start, int pixels) {
    return ByteBuffer.wrap(bytes, start, pixels * pixelBytes).order(order);
  }
}
