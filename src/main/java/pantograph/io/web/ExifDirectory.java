package pantograph.io.web;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pantograph.io.tiff.directory.TiffFields;

/** One directory of tags in an Exif block that is read. */
final class ExifDirectory {
  private static final int POINTER = 13;

  /** The bytes of one value, by type; 0 for the types that we do not need. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 0, 1, 0, 0, 0, 0, 0, 4};

  private static final int ENTRY = 12;

  private final Map<Integer, Integer> types = new HashMap<>();
  private final Map<Integer, ByteBuffer> values = new HashMap<>();

  /** Takes the entries that lie within the block. */
  ExifDirectory(ByteBuffer block, int start) {
    int count = start < 8 || start > block.limit() - 2 ? 0 : block.getChar(start);
    for (int at = start + 2; count > 0 && at <= block.limit() - ENTRY; at += ENTRY, count--) {
      int tag = block.getChar(at);
      int type = block.getChar(at + 2);
      long length = type < SIZES.length ? (long) SIZES[type] * block.getInt(at + 4) : 0;
      int position = length <= 4 ? at + 8 : block.getInt(at + 8);
      if (length > 0 && position > 0 && position + length <= block.limit()) {
        int from = block.arrayOffset() + position;
        byte[] value = Arrays.copyOfRange(block.array(), from, from + (int) length);

        types.put(tag, type);
        values.put(tag, ByteBuffer.wrap(value).order(block.order()));
      }
    }
  }

  double number(int tag, double absent) {
    ByteBuffer value = values.get(tag);
    switch (types.getOrDefault(tag, 0)) {
      case TiffFields.BYTE:
        return value.get(0) & 0xff;
      case TiffFields.SHORT:
        return value.getChar(0);
      case TiffFields.LONG:
      case POINTER:
        return value.getInt(0);
      case TiffFields.RATIONAL:
        return (double) Integer.toUnsignedLong(value.getInt(0))
            / Integer.toUnsignedLong(value.getInt(4));
      default:
        return absent;
    }
  }

  /** Empty for an absent tag. */
  byte[] bytes(int tag) {
    return values.containsKey(tag) ? values.get(tag).array() : new byte[0];
  }
}
