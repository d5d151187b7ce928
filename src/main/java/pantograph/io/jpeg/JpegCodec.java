package pantograph.io.jpeg;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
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
      JpegHeader header = new JpegHeader(tables, data);
      JpegFrame frame = header.frame() == null ? null : new JpegFrame(header.frame());
      if (frame == null || frame.width < width || frame.samples != samples) {
        throw Failures.damaged("a JPEG tile does not have the size that the file states");
      }
      JpegStream.Scans scans =
          (position, bytes, offset, count) ->
              System.arraycopy(data, header.scan + (int) position, bytes, offset, count);
      int stride = width * samples;
      JavaJpeg.decode(
          new JpegStream(header.bytes(), samples, ycbcr, scans, data.length - header.scan),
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

  /** The sum of a stream's first quantization table, which grows as quality falls; else 0. */
  public static int coarseness(byte[] stream) {
    try {
      for (ByteBuffer segment : new JpegHeader(null, stream).segments) {
        if (JpegHeader.marker(segment) == JpegMarkers.QUANTIZATION_TABLES) {
          return segment.get(4) != 0
              ? 0
              : IntStream.range(5, 69).map(i -> segment.get(i) & 0xff).sum();
        }
      }
      return 0;
    } catch (RuntimeException damaged) {
      return 0;
    }
  }
}
