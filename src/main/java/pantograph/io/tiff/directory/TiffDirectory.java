package pantograph.io.tiff.directory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.Resolution;

/**
 * One directory of a TIFF or BigTIFF file. Values are read when they are asked for. Unlike ImageJ's
 * reader, it fails where the file ends too soon.
 */
public final class TiffDirectory {
  /** By resolution unit: none, inch and cm, and then mm and µm as tifffile and DNG number them. */
  private static final double[] UNITS_PER_INCH = {0, 0, 1, Resolution.CM_PER_INCH, 25.4, 25400};

  /** The size of a value, by its type. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final int SIGNED_RATIONAL = 10;
  private static final int FLOAT = 11;
  private static final int DOUBLE = 12;
  private static final int BIG_TIFF = 43;

  public final InputFile file;
  public final long offset;
  private final ByteOrder order;
  private final int offsetSize;

  private final int entryCount;

  /** The entries, and then the offset of the next directory. */
  private final ByteBuffer entries;

  private TiffDirectory(InputFile file, ByteOrder order, int offsetSize, long offset)
      throws IOException {
    this.file = file;
    this.order = order;
    this.offsetSize = offsetSize;
    this.offset = offset;
    int countSize = offsetSize == 4 ? 2 : 8;
    long count = unsigned(file.bytes(offset, countSize).order(order), 0, countSize);
    if (count < 1 || count > 0xffff || offset < 8) {
      throw Failures.damaged("an offset in it does not lead to a page");
    }
    this.entryCount = (int) count;
    this.entries = file.bytes(offset + countSize, entry(entryCount) + offsetSize).order(order);
  }

  public static TiffDirectory first(InputFile file) throws IOException {
    ByteOrder order = file.text(0, 2).equals("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int size = file.bytes(2, 2).order(order).getShort() == BIG_TIFF ? 8 : 4;
    return new TiffDirectory(
        file, order, size, unsigned(file.bytes(size, size).order(order), 0, size));
  }

  /** Another directory of the same file. */
  public TiffDirectory at(long otherOffset) throws IOException {
    return otherOffset == offset ? this : new TiffDirectory(file, order, offsetSize, otherOffset);
  }

  /** The offset of the next directory, or 0 if this is the last. */
  public long next() {
    return unsigned(entries, entry(entryCount), offsetSize);
  }

  public ByteOrder order() {
    return order;
  }

  public boolean has(int tag) {
    return find(tag, 0) >= 0;
  }

  /** The number of a tag's values, which is 0 if it is absent. */
  public long count(int tag) {
    int index = find(tag, 0);
    return index < 0 ? 0 : countAt(index);
  }

  /** The first value of a tag. Any beyond the range of an int is given as the largest int. */
  public int number(int tag, int fallback) throws IOException {
    int index = find(tag, 0);
    if (index < 0) {
      return fallback;
    }
    long value = unsigned(values(index, 1), 0, sizeAt(index));
    return value < 0 || value > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) value;
  }

  /** All values of a tag; none if it is absent. */
  public long[] numbers(int tag) throws IOException {
    int index = find(tag, 0);
    if (index < 0) {
      return new long[0];
    }
    ByteBuffer values = values(index, countAt(index));
    int size = sizeAt(index);
    long[] numbers = new long[values.capacity() / size];
    Arrays.setAll(numbers, i -> unsigned(values, i * size, size));
    return numbers;
  }

  /** The first value of a tag that holds fractions, or 0. */
  public double fraction(int tag) throws IOException {
    return has(tag) ? fractions(tag)[0] : 0;
  }

  /** All values of a tag that holds fractions; none if it is absent. */
  public double[] fractions(int tag) throws IOException {
    int type = has(tag) ? typeAt(find(tag, 0)) : 0;
    return Arrays.stream(numbers(tag)).mapToDouble(bits -> fraction(type, bits)).toArray();
  }

  private double fraction(int type, long bits) {
    if (type == TiffFields.RATIONAL || type == SIGNED_RATIONAL) {
      long pair = order == ByteOrder.BIG_ENDIAN ? bits : Long.rotateLeft(bits, 32);
      return (int) pair == 0 ? 0 : (double) (pair >>> 32) / (pair & 0xffffffffL);
    }
    return type == FLOAT
        ? Float.intBitsToFloat((int) bits)
        : type == DOUBLE ? Double.longBitsToDouble(bits) : (double) bits;
  }

  /** The bytes of a tag's values, or null if it is absent. */
  public byte[] bytes(int tag) throws IOException {
    int index = find(tag, 0);
    return index < 0 ? null : values(index, countAt(index)).array();
  }

  /** The text of a tag, which is empty if it is absent. */
  public String text(int tag) throws IOException {
    List<String> texts = texts(tag);
    return texts.isEmpty() ? "" : texts.get(0);
  }

  /** The first bytes of a tag's text, as one character each. */
  public String textStart(int tag, int length) throws IOException {
    int index = find(tag, 0);
    byte[] start =
        index < 0 ? new byte[0] : values(index, Math.min(length, countAt(index))).array();
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  /** The text of each entry for a tag. Micro-Manager writes two descriptions. */
  public List<String> texts(int tag) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int index = find(tag, 0); index >= 0; index = find(tag, index + 1)) {
      byte[] bytes = values(index, countAt(index)).array();
      String latin = new String(bytes, StandardCharsets.ISO_8859_1).split("\0", 2)[0];
      String text = new String(bytes, 0, latin.length(), StandardCharsets.UTF_8);
      // Older programs write µ as one byte, which is not valid UTF-8.
      texts.add(text.indexOf(0xfffd) < 0 ? text : latin);
    }
    return texts;
  }

  /** Null where the page states none. */
  public Resolution resolution() throws IOException {
    int unit = number(Tag.RESOLUTION_UNIT, 2);
    double perInch = unit >= 0 && unit < UNITS_PER_INCH.length ? UNITS_PER_INCH[unit] : 0;
    return Resolution.perInch(
        fraction(Tag.X_RESOLUTION) * perInch, fraction(Tag.Y_RESOLUTION) * perInch);
  }

  /** The specification asks readers to pass over an entry of an unknown type. */
  private int find(int tag, int from) {
    for (int index = from; index < entryCount; index++) {
      if (entries.getChar(entry(index)) == tag && sizeAt(index) > 0 && countAt(index) > 0) {
        return index;
      }
    }
    return -1;
  }

  private ByteBuffer values(int index, long wanted) throws IOException {
    int size = sizeAt(index);
    int field = entry(index) + 4 + offsetSize;
    long count = Math.min(countAt(index), file.size() + 1);
    if (count * size <= offsetSize) {
      int start = entries.arrayOffset() + field;
      byte[] inline = Arrays.copyOfRange(entries.array(), start, start + (int) wanted * size);
      return ByteBuffer.wrap(inline).order(order);
    }
    long position = unsigned(entries, field, offsetSize);
    file.require(position, count * size);
    int length = Limits.arrayLength("A tag of the file is very long", (double) wanted * size);
    return file.bytes(position, length).order(order);
  }

  private int entry(int index) {
    return index * (4 + 2 * offsetSize);
  }

  private int typeAt(int index) {
    return entries.getChar(entry(index) + 2);
  }

  private int sizeAt(int index) {
    return typeAt(index) < SIZES.length ? SIZES[typeAt(index)] : 0;
  }

  private long countAt(int index) {
    return unsigned(entries, entry(index) + 4, offsetSize);
  }

  private static long unsigned(ByteBuffer bytes, int index, int size) {
    switch (size) {
      case 1:
        return bytes.get(index) & 0xff;
      case 2:
        return bytes.getChar(index);
      case 4:
        return bytes.getInt(index) & 0xffffffffL;
      default:
        return bytes.getLong(index);
    }
  }
}
