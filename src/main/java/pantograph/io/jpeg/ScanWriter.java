package pantograph.io.jpeg;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Gathers a header and then the bits of a scan into a JPEG stream. */
final class ScanWriter {
  private byte[] bytes;
  private int length;
  private long pending;
  private int pendingBits;

  ScanWriter(byte[] header, int expectedBytes) {
    this.bytes = Arrays.copyOf(header, header.length + expectedBytes);
    this.length = header.length;
  }

  /** Appends the lowest bits, at most 32, of a value whose other bits are 0. */
  void write(int value, int count) {
    if (length + 2 * Integer.BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    pending = pending << count | Integer.toUnsignedLong(value);
    for (pendingBits += count; pendingBits >= Byte.SIZE; ) {
      pendingBits -= Byte.SIZE;
      byte next = (byte) (pending >> pendingBits);
      bytes[length] = next;
      // The 0 after 0xff tells a decoder that this is no marker.
      length += next == -1 ? 2 : 1;
    }
  }

  /** Fills the last byte with ones, and ends the image. */
  byte[] finish() {
    int padding = -pendingBits & 7;
    write((1 << padding) - 1, padding);
    return ByteBuffer.allocate(length + 2).put(bytes, 0, length).putChar((char) 0xffd9).array();
  }
}
