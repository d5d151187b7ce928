package pantograph.io.tiff.directory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import pantograph.io.common.Resolution;

/** The tags of a directory that is being written, as classic TIFF or as BigTIFF. */
public final class TiffFields {
  public static final int BYTE = 1;
  public static final int ASCII = 2;
  public static final int SHORT = 3;
  public static final int LONG = 4;
  public static final int RATIONAL = 5;
  public static final int UNDEFINED = 7;
  private static final int LONG8 = 16;

  private final Map<Integer, Field> fields = new TreeMap<>();

  /** So many numbers of one type. A fraction is two of them. */
  private static final class Field {
    final int type;
    final int count;
    final IntToLongFunction numbers;

    Field(int type, int count, IntToLongFunction numbers) {
      this.type = type;
      this.count = count;
      this.numbers = numbers;
    }

    int numberSize(boolean big) {
      if (type == LONG8 || type == LONG || type == RATIONAL) {
        return type == LONG8 && big ? 8 : 4;
      }
      return type == SHORT ? 2 : 1;
    }

    /** Values that do not fit into their entry follow the table, each at an even offset. */
    int lengthAfterTable(boolean big) {
      int length = count * numberSize(big);
      return length > (big ? 8 : 4) ? length + length % 2 : 0;
    }
  }

  public TiffFields copy() {
    TiffFields copy = new TiffFields();
    copy.fields.putAll(fields);
    return copy;
  }

  public boolean isEmpty() {
    return fields.isEmpty();
  }

  public TiffFields putShorts(int tag, long... values) {
    return putNumbers(tag, SHORT, values);
  }

  public TiffFields putLongs(int tag, long... values) {
    return putNumbers(tag, LONG, values);
  }

  /** Positions or lengths in the file, which have 64 bits in BigTIFF. */
  public TiffFields putOffsets(int tag, long... values) {
    return putNumbers(tag, LONG8, values);
  }

  /** Of a {@link #RATIONAL}, each numerator precedes its denominator. No values put no tag. */
  public TiffFields putNumbers(int tag, int type, long... values) {
    if (values.length > 0) {
      fields.put(tag, new Field(type, values.length, i -> values[i]));
    }
    return this;
  }

  public TiffFields putText(int tag, String text) {
    return putBytes(tag, ASCII, (text + '\0').getBytes(StandardCharsets.UTF_8));
  }

  public TiffFields putBytes(int tag, int type, byte[] bytes) {
    fields.put(tag, new Field(type, bytes.length, i -> bytes[i]));
    return this;
  }

  /** The unit is 1 for none, 2 for the inch and 3 for the centimeter. */
  public TiffFields putResolution(double x, double y, int unit) {
    int[] across = Resolution.fraction(x);
    int[] down = Resolution.fraction(y);
    return putNumbers(Tag.X_RESOLUTION, RATIONAL, across[0], across[1])
        .putNumbers(Tag.Y_RESOLUTION, RATIONAL, down[0], down[1])
        .putShorts(Tag.RESOLUTION_UNIT, unit);
  }

  /** The bytes of the directory and of the values that follow it. It is always even. */
  public int length(boolean big) {
    long values = fields.values().stream().mapToLong(field -> field.lengthAfterTable(big)).sum();
    return Math.toIntExact(tableLength(big) + values);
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
      put(bytes, position + 2, 2, field.type == LONG8 && !big ? LONG : field.type);
      put(bytes, position + 4, size, field.type == RATIONAL ? field.count / 2 : field.count);
      int start = position + 4 + size;
      if (field.lengthAfterTable(big) > 0) {
        put(bytes, start, size, offset + free);
        start = free;
        free += field.lengthAfterTable(big);
      }
      for (int i = 0, step = field.numberSize(big); i < field.count; i++) {
        put(bytes, start + i * step, step, field.numbers.applyAsLong(i));
      }
      position += 4 + 2 * size;
    }
    put(bytes, position, size, next);
    return bytes.array();
  }

  private static void put(ByteBuffer into, int position, int size, long value) {
    for (int i = 0; i < size; i++) {
      int place = into.order() == ByteOrder.BIG_ENDIAN ? size - 1 - i : i;
      into.put(position + place, (byte) (value >> (8 * i)));
    }
  }
}
