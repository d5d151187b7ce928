package pantograph.io.tiff.directory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import pantograph.io.common.Resolution;

/** The tags of a directory that is being written, as classic TIFF or as BigTIFF. */
public final class TiffFields {
  private static final int BYTE = 1;
  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int RATIONAL = 5;
  private static final int UNDEFINED = 7;
  private static final int LONG8 = 16;

  private final Map<Integer, Field> fields = new TreeMap<>();

  /** Has either numbers or bytes. */
  private static final class Field {
    final int type;
    final long[] numbers;
    final byte[] bytes;

    Field(int type, long[] numbers, byte[] bytes) {
      this.type = type;
      this.numbers = numbers;
      this.bytes = bytes;
    }

    int type(boolean big) {
      return type == LONG8 && !big ? LONG : type;
    }

    int count() {
      return bytes != null ? bytes.length : type == RATIONAL ? numbers.length / 2 : numbers.length;
    }

    int length(boolean big) {
      return bytes != null ? bytes.length : numbers.length * numberSize(big);
    }

    int numberSize(boolean big) {
      return type == SHORT ? 2 : type(big) == LONG8 ? 8 : 4;
    }

    void write(ByteBuffer into, int position, boolean big) {
      if (bytes != null) {
        System.arraycopy(bytes, 0, into.array(), into.arrayOffset() + position, bytes.length);
        return;
      }
      for (int i = 0; i < numbers.length; i++) {
        put(into, position + i * numberSize(big), numberSize(big), numbers[i]);
      }
    }
  }

  public TiffFields copy() {
    TiffFields copy = new TiffFields();
    copy.fields.putAll(fields);
    return copy;
  }

  public TiffFields putShorts(int tag, long... values) {
    return with(tag, new Field(SHORT, values, null));
  }

  public TiffFields putLongs(int tag, long... values) {
    return with(tag, new Field(LONG, values, null));
  }

  /** Positions or lengths in the file, which have 64 bits in BigTIFF. */
  public TiffFields putOffsets(int tag, long... values) {
    return with(tag, new Field(LONG8, values, null));
  }

  /** Each numerator is followed by its denominator. */
  public TiffFields putFractions(int tag, long... parts) {
    return with(tag, new Field(RATIONAL, parts, null));
  }

  public TiffFields putText(int tag, String text) {
    return with(tag, new Field(ASCII, null, (text + '\0').getBytes(StandardCharsets.UTF_8)));
  }

  public TiffFields putBytes(int tag, byte[] bytes) {
    return with(tag, new Field(tag == Tag.IMAGEJ_METADATA ? BYTE : UNDEFINED, null, bytes));
  }

  /** The unit is 1 for none, 2 for the inch and 3 for the centimeter. */
  public TiffFields putResolution(double x, double y, int unit) {
    int[] across = Resolution.fraction(x);
    int[] down = Resolution.fraction(y);
    return putFractions(Tag.X_RESOLUTION, across[0], across[1])
        .putFractions(Tag.Y_RESOLUTION, down[0], down[1])
        .putShorts(Tag.RESOLUTION_UNIT, unit);
  }

  private TiffFields with(int tag, Field field) {
    fields.put(tag, field);
    return this;
  }

  /** The bytes of the directory and of the values that follow it. It is always even. */
  public int length(boolean big) {
    long length = tableLength(big);
    for (Field field : fields.values()) {
      length += field.length(big) > (big ? 8 : 4) ? (field.length(big) + 1) & ~1 : 0;
    }
    return Math.toIntExact(length);
  }

  private int tableLength(boolean big) {
    return big ? 16 + 20 * fields.size() : 6 + 12 * fields.size();
  }

  /** The directory as it is stored at {@code offset}, with the offset of the next one or 0. */
  public byte[] encode(long offset, long next, ByteOrder order, boolean big) {
    int size = big ? 8 : 4;
    ByteBuffer bytes = ByteBuffer.allocate(length(big)).order(order);
    int position = big ? 8 : 2;
    put(bytes, 0, position, fields.size());
    int free = tableLength(big);
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      put(bytes, position, 2, entry.getKey());
      put(bytes, position + 2, 2, field.type(big));
      put(bytes, position + 4, size, field.count());
      if (field.length(big) > size) {
        put(bytes, position + 4 + size, size, offset + free);
        field.write(bytes, free, big);
        free += (field.length(big) + 1) & ~1;
      } else {
        field.write(bytes, position + 4 + size, big);
      }
      position += 4 + 2 * size;
    }
    put(bytes, position, size, next);
    return bytes.array();
  }

  private static void put(ByteBuffer into, int position, int size, long value) {
    if (size == 2) {
      into.putShort(position, (short) value);
    } else if (size == 4) {
      into.putInt(position, (int) value);
    } else {
      into.putLong(position, value);
    }
  }
}
