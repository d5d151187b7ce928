package pantograph.io.jpeg;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The segments of a stream in memory that come before its first scan, without the metadata. */
final class JpegHeader {
  /** Each begins with its marker and its length. */
  final List<ByteBuffer> segments = new ArrayList<>();

  /** Where the scan's marker is in the stream. */
  final int scan;

  /** {@code shared} is a stream with the tables that this one leaves out, or null. */
  JpegHeader(byte[] shared, byte[] stream) {
    if (shared != null && shared.length > 0) {
      read(shared);
    }
    scan = read(stream);
  }

  private int read(byte[] stream) {
    ByteBuffer bytes = ByteBuffer.wrap(stream);
    if (bytes.getChar(0) != (0xff00 | JpegMarkers.START)) {
      throw JpegCodec.corrupt();
    }
    int start = 2;
    while (start + 4 <= stream.length) {
      int marker = stream[start + 1] & 0xff;
      if (stream[start] != -1) {
        throw JpegCodec.corrupt();
      }
      if (marker == JpegMarkers.SCAN || marker == JpegMarkers.END) {
        break;
      }
      // Any number of 0xff may come before a marker.
      int length = marker == 0xff ? 1 : 2 + bytes.getChar(start + 2);
      if (marker != 0xff && !JpegMarkers.isMetadata(marker)) {
        segments.add(ByteBuffer.wrap(Arrays.copyOfRange(stream, start, start + length)));
      }
      start += length;
    }
    return start;
  }

  static int marker(ByteBuffer segment) {
    return segment.get(1) & 0xff;
  }

  /** The frame's segment, or null. A change to it shows in {@link #bytes}. */
  ByteBuffer frame() {
    return segments.stream()
        .filter(segment -> JpegMarkers.isFrame(marker(segment)))
        .findFirst()
        .orElse(null);
  }

  byte[] bytes() {
    ByteBuffer all = ByteBuffer.allocate(segments.stream().mapToInt(ByteBuffer::limit).sum());
    segments.forEach(segment -> all.put(segment.array(), segment.arrayOffset(), segment.limit()));
    return all.array();
  }
}
