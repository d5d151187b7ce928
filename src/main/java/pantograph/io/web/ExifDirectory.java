package pantograph.io.web;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One directory of tags in an Exif block. */
final class ExifDirectory {
  static final int BYTE = 1;
  static final int ASCII = 2;
  static final int SHORT = 3;
  static final int LONG = 4;
  static final int RATIONAL = 5;
  static final int UNDEFINED = 7;
  private static final int POINTER = 13;

  /** The bytes of one value, by type; 0 for the types that we do not need. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 0, 1, 0, 0, 0, 0, 0, 4};

  private static final int ENTRY = 12;

  private final Map<Integer, Integer> types = new HashMap<>();
  private final SortedMap<Integer, ByteBuffer> values = new TreeMap<>();

  ExifDirectory() {}

  /** Takes the entries that lie within the block. */
  ExifDirectory(ByteBuffer block, int start) {
    int count = start < 8 || start > block.limit() - 2 ? 0 : block.getChar(start);
    for (int at = start + 2; count > 0 && at <= block.limit() - ENTRY; at += ENTRY, count--) {
      int tag = block.getChar(at);
      int type = block.getChar(at + 2);
      long length = type < SIZES.length ? (long) SIZES[type] * block.getInt(at + 4) : 0;
      int position = length <= 4 ? at + 8 : block.getInt(at + 8);
      if (length > 0 && position > 0 && position + length <= block.limit()) {
        ByteBuffer value = block.duplicate();
        value.limit(position + (int) length).position(position);
        types.put(tag, type);
        values.put(tag, value.slice().order(block.order()));
      }
    }
  }

  double number(int tag, double absent) {
    ByteBuffer value = values.get(tag);
    switch (types.getOrDefault(tag, 0)) {
      case BYTE:
        return value.get(0) & 0xff;
      case SHORT:
        return value.getChar(0);
      case LONG:
      case POINTER:
        return value.getInt(0);
      case RATIONAL:
        return (double) Integer.toUnsignedLong(value.getInt(0))
            / Integer.toUnsignedLong(value.getInt(4));
      default:
        return absent;
    }
  }

  /** Empty for an absent tag. */
  byte[] bytes(int tag) {
    ByteBuffer value = values.getOrDefault(tag, ByteBuffer.allocate(0)).duplicate();
    byte[] bytes = new byte[value.remaining()];
    value.get(bytes);
    return bytes;
  }

  /** Numbers are given with the high byte first. */
  void put(int tag, int type, byte[] value) {
    types.put(tag, type);
    values.put(tag, ByteBuffer.wrap(value));
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  /** The bytes that {@link #writeTo} writes. */
  int length() {
    return tableLength()
        + values.values().stream().mapToInt(value -> lengthAfterTable(value.limit())).sum();
  }

  private int tableLength() {
    return 2 + ENTRY * values.size() + 4;
  }

  private static int lengthAfterTable(int valueLength) {
    return valueLength <= 4 ? 0 : valueLength + valueLength % 2;
  }

  void writeTo(ByteBuffer block) {
    int tableEnd = block.position() + tableLength();
    ByteArrayOutputStream longValues = new ByteArrayOutputStream();
    block.putChar((char) values.size());
    for (int tag : values.keySet()) {
      byte[] value = bytes(tag);
      int type = types.get(tag);
      block.putChar((char) tag).putChar((char) type).putInt(value.length / SIZES[type]);
      if (value.length <= 4) {
        block.put(Arrays.copyOf(value, 4));
      } else {
        block.putInt(tableEnd + longValues.size());
        longValues.write(Arrays.copyOf(value, value.length + 1), 0, lengthAfterTable(value.length));
      }
    }
    block.putInt(0).put(longValues.toByteArray());
  }
}
