package pantograph.io.jpeg;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import pantograph.io.common.Failures;

/** Decodes and encodes JPEG streams in memory. Any number of threads may call it at once. */
public final class JpegCodec {
  public static final int MAX_SIDE = 65_500;

  private JpegCodec() {}

  /**
   * Decodes a stream into interleaved rows of {@code width * samples} bytes. Rows that the stream
   * does not have are left as they are, and those past {@code height} are dropped.
   *
   * @param tables a stream with the tables that {@code data} leaves out, or null
   * @param ycbcr whether three components are YCbCr and become RGB; otherwise they stay as stored
   */
  public static void decode(
      byte[] tables, byte[] data, boolean ycbcr, int width, int height, int samples, byte[] into) {
    try {
      ByteArrayOutputStream head = new ByteArrayOutputStream(1024);
      if (tables != null && tables.length > 0) {
        copyTables(tables, ByteBuffer.wrap(tables), head);
      }
      ByteBuffer rest = ByteBuffer.wrap(data);
      JpegFrame frame = copyTables(data, rest, head);
      if (frame == null || frame.width < width || frame.samples != samples) {
        throw Failures.damaged("a JPEG tile does not have the size that the file states");
      }
      JpegStream.Scans scans =
          (position, bytes, offset, count) ->
              System.arraycopy(data, rest.position() + (int) position, bytes, offset, count);
      int stride = width * samples;
      JavaJpeg.decode(
          new JpegStream(head.toByteArray(), samples, ycbcr, scans, rest.remaining()),
          frame,
          Math.min(height, frame.height),
          (y, row, offset) -> System.arraycopy(row, offset, into, y * stride, stride),
          () -> {
            throw JavaJpeg.corrupt();
          });
    } catch (IOException | RuntimeException e) {
      throw Failures.unreadable(e);
    }
  }

  /** Whether a stream declares itself to be JFIF, whose colors are always YCbCr. */
  public static boolean isJfif(byte[] data) {
    return data.length > 10
        && (data[3] & 0xff) == JpegMarkers.JFIF
        && new String(data, 6, 4, StandardCharsets.US_ASCII).equals("JFIF");
  }

  /**
   * A whole baseline stream of 1 or 3 samples. RGB becomes YCbCr, as 4:2:0 if {@code subsample}.
   */
  public static byte[] encode(
      byte[] pixels, int width, int height, int samples, int quality, boolean subsample) {
    try {
      return JavaJpeg.encode(pixels, width, height, samples, quality, subsample);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Copies all but the metadata, and stops at the first scan. {@code from} wraps the bytes. Returns
   * the frame, if there is one.
   */
  private static JpegFrame copyTables(byte[] bytes, ByteBuffer from, ByteArrayOutputStream to) {
    if (from.getChar() != (0xff00 | JpegMarkers.START)) {
      throw JavaJpeg.corrupt();
    }
    JpegFrame frame = null;
    while (from.remaining() >= 4) {
      int start = from.position();
      int marker = from.get(start + 1) & 0xff;
      if (from.get(start) != -1) {
        throw JavaJpeg.corrupt();
      }
      if (marker == JpegMarkers.SCAN || marker == JpegMarkers.END) {
        break;
      }
      // Any number of 0xff may come before a marker.
      int length = marker == 0xff ? 1 : 2 + from.getChar(start + 2);
      if (JpegMarkers.isFrame(marker)) {
        frame = new JpegFrame(marker, ByteBuffer.wrap(bytes, start + 4, length - 4));
      }
      if (!JpegMarkers.isMetadata(marker)) {
        to.write(bytes, start, length);
      }
      from.position(start + length);
    }
    return frame;
  }
}
