package pantograph.io.web;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.read.StoredProfiles;
import pantograph.step.ScalingException;

/** The chunks of a PNG, followed to its end. The checksums of those that matter are checked. */
final class PngChunks {
  static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** The text chunk that says who wrote the file, and so that 72 dpi is no placeholder. */
  static final String OUR_SOFTWARE = "Software\0Pantograph";

  private static final List<String> KEPT =
      Arrays.asList(
          "IHDR", "PLTE", "tRNS", "pHYs", "iCCP", "sRGB", "gAMA", "cHRM", "cICP", "eXIf", "acTL",
          "fcTL");

  private final InputFile input;
  private final Map<String, byte[]> kept = new HashMap<>();
  private final byte[] buffer = new byte[1 << 16];
  private boolean stillIsFrame;

  /** Where the first chunk of pixels begins. */
  long firstData;

  long dataBytes;
  boolean isOurs;

  PngChunks(InputFile input) throws IOException {
    this.input = input;
    if (!Arrays.equals(SIGNATURE, input.bytes(0, SIGNATURE.length).array())) {
      throw Failures.damaged("its first bytes were changed, as by a transfer in text mode");
    }
    String type = "";
    for (long chunk = SIGNATURE.length; !type.equals("IEND"); ) {
      byte[] head = input.bytes(chunk, 8).array();
      int length = ByteBuffer.wrap(head).getInt();
      String previous = type;
      type = new String(head, 4, 4, StandardCharsets.ISO_8859_1);
      input.require(chunk + 8, length < 0 ? -1 : length + 4L);
      if (!type.equals("IDAT")) {
        note(type, chunk, length);
      } else if (firstData == 0 || previous.equals(type)) {
        checkSum(chunk, length);
        firstData = firstData == 0 ? chunk : firstData;
        dataBytes += length;
      } else {
        throw Failures.damaged("other chunks lie between its pixels");
      }
      chunk += length + 12L;
    }
    if (firstData == 0 || !kept.containsKey("IHDR")) {
      throw Failures.damaged("it lacks its header or its pixels");
    }
  }

  private void note(String type, long chunk, int length) throws IOException {
    if (KEPT.contains(type)) {
      checkSum(chunk, length);
      if (length > StoredProfiles.MAX_BYTES) {
        throw Failures.damaged("its chunk " + type + " is far too long");
      }
      kept.putIfAbsent(type, input.bytes(chunk + 8, length).array());
      stillIsFrame |= type.equals("fcTL") && firstData == 0;
    } else if (type.equals("tEXt") && length == OUR_SOFTWARE.length()) {
      isOurs |= input.text(chunk + 8, length).equals(OUR_SOFTWARE);
    } else if (!type.chars().allMatch(letter -> (letter | 32) >= 'a' && (letter | 32) <= 'z')) {
      throw Failures.damaged("one of its chunks has no proper name");
    } else if (Character.isUpperCase(type.charAt(0))) {
      checkSum(chunk, length);
      if (!type.equals("IEND")) {
        String kind = type.equals("CgBI") ? "Apple's variant of PNG" : "a PNG";
        String what = "It is " + kind + " with the chunk " + type;
        throw ScalingException.unsupported(
            what + ", which is not supported: save it as a standard PNG.");
      }
    }
  }

  private void checkSum(long chunk, int length) throws IOException {
    CRC32 sum = new CRC32();
    long end = chunk + 8 + length;
    for (long position = chunk + 4; position < end; position += buffer.length) {
      int count = (int) Math.min(buffer.length, end - position);
      input.read(position, buffer, 0, count);
      sum.update(buffer, 0, count);
    }
    if ((int) sum.getValue() != input.bytes(end, 4).getInt()) {
      throw Failures.damaged("a checksum is wrong");
    }
  }

  /** The content of a chunk, or null if it is absent. */
  ByteBuffer get(String type) {
    return kept.containsKey(type) ? ByteBuffer.wrap(kept.get(type)) : null;
  }

  /** As {@link #get(String)}, for a chunk that has a fixed length. */
  ByteBuffer get(String type, int length) {
    ByteBuffer content = get(type);
    if (content != null && content.limit() != length) {
      throw Failures.damaged("its chunk " + type + " has the wrong length");
    }
    return content;
  }

  /** The pictures in the file. An animation may leave out the one that other programs show. */
  long pictureCount() {
    ByteBuffer animation = get("acTL", 8);
    return animation == null
        ? 1
        : Integer.toUnsignedLong(animation.getInt()) + (stillIsFrame ? 0 : 1);
  }
}
