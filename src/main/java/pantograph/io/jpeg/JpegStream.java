package pantograph.io.jpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * A JPEG as Java's decoder gets it: the tables, a plain statement of the colors, and the scans. It
 * has no metadata, so the decoder neither guesses at the colors nor converts them by a profile.
 */
final class JpegStream extends ImageInputStreamImpl {
  /** The bytes from the first scan on. */
  interface Scans {
    void read(long position, byte[] into, int offset, int count) throws IOException;
  }

  private final byte[] head;
  private final Scans scans;
  private final long scansEnd;

  JpegStream(byte[] tables, int samples, boolean ycbcr, Scans scans, long scanBytes) {
    byte[] colors =
        samples != 3
            ? new byte[0]
            : JpegMarkers.segment(
                JpegMarkers.ADOBE,
                "Adobe",
                new byte[] {0, 100, 0, 0, 0, 0, (byte) (ycbcr ? 1 : 0)});
    this.head =
        ByteBuffer.allocate(2 + colors.length + tables.length)
            .put((byte) 0xff)
            .put((byte) JpegMarkers.START)
            .put(colors)
            .put(tables)
            .array();
    this.scans = scans;
    this.scansEnd = head.length + scanBytes;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  /** An end marker follows the scans, since some writers of tiles leave it out. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    if (streamPos < head.length) {
      count = (int) Math.min(length, head.length - streamPos);
      System.arraycopy(head, (int) streamPos, into, offset, count);
    } else if (streamPos < scansEnd) {
      count = (int) Math.min(length, scansEnd - streamPos);
      scans.read(streamPos - head.length, into, offset, count);
    } else if (streamPos < scansEnd + 2) {
      count = 1;
      into[offset] = (byte) (streamPos == scansEnd ? 0xff : JpegMarkers.END);
    } else {
      return -1;
    }
    streamPos += count;
    return count;
  }
}
