package pantograph.io.legacy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * One directory of a TIFF file or of Exif. It needs no codec jar, and unlike the readers of both
 * ImageJ and TwelveMonkeys it fails where the file ends too soon.
 */
final class Tags {
  static final int SUBFILE_TYPE = 254;
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BITS = 258;
  static final int COMPRESSION = 259;
  static final int PHOTOMETRIC = 262;
  static final int DESCRIPTION = 270;
  static final int STRIP_OFFSETS = 273;
  static final int ORIENTATION = 274;
  static final int SAMPLES = 277;
  static final int ROWS_PER_STRIP = 278;
  static final int STRIP_BYTES = 279;
  static final int X_RESOLUTION = 282;
  static final int Y_RESOLUTION = 283;
  static final int PLANAR = 284;
  static final int RESOLUTION_UNIT = 296;
  static final int COLOR_MAP = 320;
  static final int TILE_WIDTH = 322;
  static final int TILE_HEIGHT = 323;
  static final int TILE_OFFSETS = 324;
  static final int TILE_BYTES = 325;
  static final int EXTRA_SAMPLES = 338;
  static final int SAMPLE_FORMAT = 339;

  /** The size of a value, by its type. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final int RATIONAL = 5;

  private final FileInput input;
  private final long origin;
  private final ByteOrder order;
  private final int offsetSize;
  private final Map<Integer, Field> fields = new HashMap<>();
  private final long next;

  private static final class Field {
    int type;
    long count;
    long position;
  }

  private Tags(FileInput input, long origin, ByteOrder order, int offsetSize, long pointer)
      throws IOException {
    this.input = input;
    this.origin = origin;
    this.order = order;
    this.offsetSize = offsetSize;
    long start = origin + unsigned(pointer, offsetSize);
    int countSize = offsetSize == 4 ? 2 : 8;
    int entrySize = 4 + 2 * offsetSize;
    long entries = Math.min(0xffff, unsigned(start, countSize));
    next = start + countSize + entries * entrySize;
    for (long entry = start + countSize; entry < next; entry += entrySize) {
      Field field = new Field();
      field.type = (int) unsigned(entry + 2, 2);
      field.count = unsigned(entry + 4, offsetSize);
      field.position = entry + 4 + offsetSize;
      if (field.type < SIZES.length && SIZES[field.type] > 0 && field.count > 0) {
        if (field.count * SIZES[field.type] > offsetSize) {
          field.position = origin + unsigned(field.position, offsetSize);
        }
        fields.put((int) unsigned(entry, 2), field);
      }
    }
  }

  /** The first directory of the TIFF structure that begins at {@code origin}. */
  static Tags first(FileInput input, long origin) throws IOException {
    ByteOrder order =
        input.text(origin, 2).equals("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int offsetSize = input.bytes(origin + 2, 2).order(order).getShort() == 43 ? 8 : 4;
    return new Tags(input, origin, order, offsetSize, origin + offsetSize);
  }

  /** Where the offset of the next directory is stored; 0 if this is the last. */
  long nextPointer() throws IOException {
    return unsigned(next, offsetSize) == 0 ? 0 : next;
  }

  /** The directory of this file whose offset is stored at {@code pointer}. */
  Tags at(long pointer) throws IOException {
    return new Tags(input, origin, order, offsetSize, pointer);
  }

  boolean isBig() {
    return offsetSize == 8;
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return fields.containsKey(tag);
  }

  long count(int tag) {
    return has(tag) ? fields.get(tag).count : 0;
  }

  /** Where in the file a tag's value is. */
  long position(int tag) {
    return fields.get(tag).position;
  }

  /** Refuses a file that lacks part of the value of a standard tag. */
  void requireValues() throws IOException {
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      if (entry.getKey() < 1000) {
        input.require(field.position, field.count * SIZES[field.type]);
      }
    }
  }

  long number(int tag, long fallback) throws IOException {
    return has(tag) ? element(tag, 0) : fallback;
  }

  long element(int tag, long index) throws IOException {
    int size = SIZES[fields.get(tag).type];
    return unsigned(position(tag) + index * size, size);
  }

  /** The value's bytes; none if the tag is absent. */
  ByteBuffer bytes(int tag) throws IOException {
    return has(tag)
        ? input.bytes(position(tag), Math.toIntExact(count(tag) * SIZES[fields.get(tag).type]))
        : ByteBuffer.allocate(0);
  }

  String description() throws IOException {
    return new String(bytes(DESCRIPTION).array(), StandardCharsets.UTF_8).split("\0", 2)[0];
  }

  /** Pixels to a unit, or 0. */
  double rational(int tag) throws IOException {
    if (!has(tag) || fields.get(tag).type != RATIONAL) {
      return 0;
    }
    long denominator = unsigned(position(tag) + 4, 4);
    return denominator == 0 ? 0 : (double) unsigned(position(tag), 4) / denominator;
  }

  /** Null where there is none. */
  Resolution resolution() throws IOException {
    long unit = number(RESOLUTION_UNIT, 2);
    double perInch = unit == 2 ? 1 : unit == 3 ? Resolution.CM_PER_INCH : 0;
    return Resolution.perInch(rational(X_RESOLUTION) * perInch, rational(Y_RESOLUTION) * perInch);
  }

  private long unsigned(long position, int size) throws IOException {
    ByteBuffer bytes = input.bytes(position, size).order(order);
    switch (size) {
      case 1:
        return bytes.get() & 0xff;
      case 2:
        return bytes.getChar();
      case 4:
        return bytes.getInt() & 0xffffffffL;
      default:
        return bytes.getLong();
    }
  }
}
