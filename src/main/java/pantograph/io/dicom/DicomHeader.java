package pantograph.io.dicom;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageIoStream;
import pantograph.io.common.InputFile;
import pantograph.step.ScalingException;

/** The elements of a DICOM file up to its pixel data. */
final class DicomHeader {
  static final int PIXEL_DATA = 0x7fe00010;
  static final int FLOAT_PIXEL_DATA = 0x7fe00008;
  static final int DOUBLE_PIXEL_DATA = 0x7fe00009;

  private static final int TRANSFER_SYNTAX = 0x00020010;
  private static final String BIG_ENDIAN_SYNTAX = "1.2.840.10008.1.2.2";
  private static final int SHARED_GROUPS = 0x52009229;
  private static final int PER_FRAME_GROUPS = 0x52009230;
  private static final int ITEM = 0xfffee000;
  private static final int ITEM_END = 0xfffee00d;
  private static final int SEQUENCE_END = 0xfffee0dd;
  private static final long UNDEFINED = 0xffffffffL;
  private static final int MAX_NESTING = 32;
  private static final int MAX_VALUE = 1 << 16;

  /** The sequences of enhanced images that describe the frames: measures, position, time, slope. */
  private static final List<Integer> FRAME_SEQUENCES =
      Arrays.asList(
          SHARED_GROUPS,
          PER_FRAME_GROUPS,
          0x00289110,
          0x00209113,
          0x00209111,
          0x00289145,
          0x00289132);

  /** The value representations whose length takes four bytes. */
  private static final String LONG_FORMS = "OB OD OF OL OV OW SQ SV UC UN UR UT UV";

  private final InputFile file;
  private final ImageIoStream input;

  /** A tag has one value, or one for each frame. */
  private final Map<Integer, List<ByteBuffer>> values = new HashMap<>();

  ByteOrder order = ByteOrder.LITTLE_ENDIAN;

  /** Which of the three tags for pixel data the file has. */
  int pixelTag;

  long pixelPosition;
  long pixelLength;
  boolean pixelsAreWords;

  DicomHeader(InputFile file) throws IOException {
    this.file = file;
    this.input = new ImageIoStream(file, file.text(128, 4).equals("DICM") ? 132 : 0);
    while (file.text(input.getStreamPosition(), 2).equals("\2\0")) {
      readElement(looksExplicit(), true, 0);
    }
    // With no transfer syntax, the first group, which is 8, shows the byte order.
    boolean startsBigEndian =
        !has(TRANSFER_SYNTAX) && file.text(input.getStreamPosition(), 2).equals("\0\b");
    chooseByteOrder(startsBigEndian ? BIG_ENDIAN_SYNTAX : text(TRANSFER_SYNTAX));
    boolean explicit = looksExplicit();
    while (pixelTag == 0) {
      if (input.getStreamPosition() == file.size()) {
        throw ScalingException.unsupported(
            "This DICOM file holds no image: it has no pixel data. Choose the files with the pixels.");
      }
      readElement(explicit, true, 0);
    }
  }

  /** Some writers state one transfer syntax and use another, so the first element decides. */
  private boolean looksExplicit() throws IOException {
    return file.text(input.getStreamPosition() + 4, 2).matches("[A-Z]{2}");
  }

  private void chooseByteOrder(String syntax) {
    if (syntax.equals(BIG_ENDIAN_SYNTAX)) {
      order = ByteOrder.BIG_ENDIAN;
    } else if (!syntax.matches("|1\\.2\\.840\\.10008\\.1\\.2(\\.1)?")) {
      throw compressed(" (transfer syntax " + syntax.replaceAll("[^\\d.]", "") + ")");
    }
    input.setByteOrder(order);
  }

  private static ScalingException compressed(String detail) {
    return Failures.forBioFormats(
        "It is a compressed DICOM file"
            + detail
            + ": decompress it first, for example with gdcmconv --raw.");
  }

  /** Returns the tag. Items are elements too, and the contents of most sequences are not kept. */
  private int readElement(boolean explicit, boolean keeps, int nesting) throws IOException {
    int tag = input.readUnsignedShort() << 16 | input.readUnsignedShort();
    String form =
        explicit && tag >>> 16 != 0xfffe
            ? "" + (char) input.readUnsignedByte() + (char) input.readUnsignedByte()
            : "";
    long length = form.isEmpty() ? input.readUnsignedInt() : input.readUnsignedShort();
    if (!form.isEmpty() && LONG_FORMS.contains(form)) {
      length = input.readUnsignedInt();
    }
    if (nesting == 0
        && (tag == PIXEL_DATA || tag == FLOAT_PIXEL_DATA || tag == DOUBLE_PIXEL_DATA)) {
      if (length == UNDEFINED) {
        throw compressed("");
      }
      pixelTag = tag;
      pixelPosition = input.getStreamPosition();
      pixelLength = length;
      pixelsAreWords = form.equals("OW");
    } else {
      readValue(tag, length, explicit && !form.equals("UN"), keeps, nesting);
    }
    return tag;
  }

  private void readValue(int tag, long length, boolean explicit, boolean keeps, int nesting)
      throws IOException {
    long start = input.getStreamPosition();
    boolean entered = keeps && (tag == ITEM || FRAME_SEQUENCES.contains(tag));
    boolean isSequence = length == UNDEFINED || entered;
    if (keeps && tag >>> 16 != 0xfffe) {
      ByteBuffer value = file.bytes(start, isSequence ? 0 : (int) Math.min(length, MAX_VALUE));
      values.computeIfAbsent(tag, key -> new ArrayList<>()).add(value.order(order));
    }
    if (!isSequence) {
      file.require(start, length);
      input.seek(start + length);
      return;
    }
    if (nesting > MAX_NESTING) {
      throw Failures.damaged("its sequences are nested without end");
    }
    int end = tag == ITEM ? ITEM_END : SEQUENCE_END;
    for (int last = 0;
        length == UNDEFINED ? last != end : input.getStreamPosition() < start + length; ) {
      last = readElement(explicit, entered, nesting + 1);
    }
  }

  boolean has(int tag) {
    return values.containsKey(tag);
  }

  /** Each occurrence of a tag. The buffers are shared, so they are read by index. */
  List<ByteBuffer> all(int tag) {
    return values.getOrDefault(tag, Collections.emptyList());
  }

  /** Empty if the tag is absent. */
  ByteBuffer bytes(int tag) {
    return has(tag) ? values.get(tag).get(0) : ByteBuffer.allocate(0);
  }

  String text(int tag) {
    return text(bytes(tag));
  }

  private static String text(ByteBuffer value) {
    return StandardCharsets.ISO_8859_1.decode(value.duplicate()).toString().trim();
  }

  int unsignedShort(int tag, int fallback) {
    return bytes(tag).capacity() < 2 ? fallback : bytes(tag).getChar(0);
  }

  /** The numbers of a value that is written as text; none if it is empty. */
  static double[] numbers(ByteBuffer value) {
    String text = text(value);
    try {
      return text.isEmpty()
          ? new double[0]
          : Arrays.stream(text.split("\\\\", -1))
              .mapToDouble(part -> Double.parseDouble(part.replace(',', '.')))
              .toArray();
    } catch (NumberFormatException e) {
      throw Failures.damaged("it has other text where a number belongs");
    }
  }

  double number(int tag, double fallback) {
    double[] numbers = numbers(bytes(tag));
    return numbers.length == 0 ? fallback : numbers[0];
  }

  /** Whether the frames differ in a value that is written as text. */
  boolean varies(int tag) {
    double[] first = numbers(bytes(tag));
    return all(tag).stream().anyMatch(value -> !Arrays.equals(numbers(value), first));
  }
}
