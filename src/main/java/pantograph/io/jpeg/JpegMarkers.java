package pantograph.io.jpeg;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The markers that begin JPEG's segments. In a file each follows a byte of 0xff. */
final class JpegMarkers {
  static final int BASELINE_FRAME = 0xc0;
  static final int HUFFMAN_TABLES = 0xc4;
  static final int RESTART = 0xd0;
  static final int START = 0xd8;
  static final int END = 0xd9;
  static final int SCAN = 0xda;
  static final int QUANTIZATION_TABLES = 0xdb;
  static final int RESTART_INTERVAL = 0xdd;
  static final int JFIF = 0xe0;
  static final int EXIF = 0xe1;
  static final int PROFILE_OR_INDEX = 0xe2;
  static final int ADOBE = 0xee;
  static final int JPEG_LS = 0xf7;

  static final String EXIF_NAME = "Exif\0\0";
  static final String PROFILE_NAME = "ICC_PROFILE\0";

  private JpegMarkers() {}

  static boolean isFrame(int marker) {
    return marker == BASELINE_FRAME || marker == JPEG_LS || (marker >> 4 == 0xc && marker % 4 != 0);
  }

  /** Whether it is a comment or an application's segment, which the decoder need not see. */
  static boolean isMetadata(int marker) {
    return marker >> 4 == 0xe || marker == 0xfe;
  }

  static byte[] segment(int marker, String name, byte[] content) {
    int length = 2 + name.length() + content.length;
    return ByteBuffer.allocate(2 + length)
        .put((byte) 0xff)
        .put((byte) marker)
        .putChar((char) length)
        .put(name.getBytes(StandardCharsets.ISO_8859_1))
        .put(content)
        .array();
  }
}
