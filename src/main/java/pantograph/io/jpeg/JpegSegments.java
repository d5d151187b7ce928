package pantograph.io.jpeg;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Resolution;
import pantograph.io.web.Exif;
import pantograph.kernel.work.Memory;

/**
 * The segments of a JPEG file. Decoders paint what is missing gray, so they are followed to the
 * end.
 */
final class JpegSegments {
  private final InputFile input;
  private final ByteArrayOutputStream tables = new ByteArrayOutputStream();
  private final SortedMap<Integer, byte[]> profileParts = new TreeMap<>();
  private final byte[] window = new byte[1 << 16];
  private long windowStart;
  private int windowLength;
  private long firstScan;
  private long end;
  private boolean hasJfif;
  private boolean hasCodes;
  private Resolution jfif;

  /** Adobe's number for how the colors are coded, or -1. */
  private int transform = -1;

  /** The number of pictures in the index of a multi-picture file, without previews; 0 if none. */
  private int indexed;

  JpegFrame frame;
  Exif exif = Exif.NONE;
  int scanCount;

  JpegSegments(InputFile input) throws IOException {
    this.input = input;
    end = nextMarker(2);
    for (int marker = markerAt(end); marker != JpegMarkers.END; marker = markerAt(end)) {
      int length = 2 + input.bytes(end + 2, 2).getChar();
      if (marker == JpegMarkers.SCAN) {
        firstScan = scanCount++ == 0 ? end : firstScan;
      } else if (scanCount == 0) {
        note(marker, input.bytes(end, length).array());
      }
      end = nextMarker(end + length);
    }
    if (frame == null || scanCount == 0) {
      throw Failures.damaged("it lacks its header or its pixels");
    }
  }

  private int markerAt(long position) {
    return window[(int) (position - windowStart) + 1] & 0xff;
  }

  /** Passes over coded data, with its stuffed zeros and restart markers. */
  private long nextMarker(long from) throws IOException {
    for (long position = from;
        position < input.size() - 1;
        position = windowStart + windowLength - 1) {
      if (position >= windowStart + windowLength - 1) {
        windowStart = position;
        windowLength = (int) Math.min(window.length, input.size() - position);
        input.read(position, window, 0, windowLength);
      }
      int found = find(window, (int) (position - windowStart), windowLength - 1);
      if (found >= 0) {
        return windowStart + found;
      }
    }
    throw new EOFException();
  }

  private static int find(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == -1
          && bytes[i + 1] != 0
          && bytes[i + 1] != -1
          && (bytes[i + 1] & 0xf8) != JpegMarkers.RESTART) {
        return i;
      }
    }
    return -1;
  }

  private void note(int marker, byte[] bytes) {
    ByteBuffer segment = ByteBuffer.wrap(bytes);
    segment.position(4);
    if (!JpegMarkers.isMetadata(marker)) {
      tables.write(bytes, 0, bytes.length);
      hasCodes |= marker == JpegMarkers.HUFFMAN_TABLES;
      frame = JpegMarkers.isFrame(marker) ? new JpegFrame(segment) : frame;
    } else if (marker == JpegMarkers.JFIF && skipName(segment, "JFIF\0", 7)) {
      int unit = segment.get(11);
      double perInch = unit == 2 ? Resolution.CM_PER_INCH : unit == 1 ? 1 : 0;
      jfif = Resolution.perInch(segment.getChar(12) * perInch, segment.getChar(14) * perInch);
      hasJfif = true;
    } else if (marker == JpegMarkers.EXIF && exif == Exif.NONE && skipName(segment, "Exif\0", 1)) {
      segment.get();
      exif = Exif.parse(segment);
    } else if (marker == JpegMarkers.PROFILE_OR_INDEX
        && skipName(segment, JpegMarkers.PROFILE_NAME, 2)) {
      int number = segment.getChar() >> 8;
      profileParts.put(number, Arrays.copyOfRange(bytes, segment.position(), bytes.length));
    } else if (marker == JpegMarkers.PROFILE_OR_INDEX && skipName(segment, "MPF\0", 8)) {
      indexed = Exif.countPictures(segment);
    } else if (marker == JpegMarkers.ADOBE && skipName(segment, "Adobe", 7)) {
      transform = segment.get(15) & 0xff;
    }
  }

  /** Passes over the name that a segment begins with, if it is this one and enough follows it. */
  private static boolean skipName(ByteBuffer segment, String name, int following) {
    boolean named =
        segment.remaining() >= name.length() + following
            && IntStream.range(0, name.length())
                .allMatch(i -> segment.get(4 + i) == name.charAt(i));
    segment.position(4 + (named ? name.length() : 0));
    return named;
  }

  /** Whether the first three components are YCbCr, by the rules that all decoders follow. */
  boolean isYcbcr() {
    if (frame.samples == 4) {
      return transform > 0;
    }
    return hasJfif || (transform < 0 ? !frame.namesRgb : transform > 0);
  }

  /** JFIF has whole numbers only. Where Exif differs by more, an editor has left it stale. */
  Resolution resolution() {
    Resolution exact = exif.resolution();
    return jfif == null || (exact != null && Math.abs(jfif.x - exact.x) < 1) ? exact : jfif;
  }

  /** Not yet checked, and null if there is none. */
  byte[] profile() {
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    profileParts.values().forEach(part -> profile.write(part, 0, part.length));
    return profile.size() == 0 ? exif.profile() : profile.toByteArray();
  }

  boolean hasFurtherPictures() throws IOException {
    boolean followed = input.size() > end + 2;
    return indexed > 0 ? indexed > 1 && followed : input.text(end + 2, 3).equals("\377\330\377");
  }

  /**
   * Whether {@link ReducedJpeg} can decode it, with its coded data and its pixels in memory. Some
   * cameras leave out the Huffman tables.
   */
  boolean canBeReduced() {
    return frame.isUsual
        && scanCount == 1
        && hasCodes
        && 3.0 * (end - firstScan) + frame.samples / 4.0 * frame.width * frame.height
            < Math.min(Memory.CACHE.bytes(), 1 << 29);
  }

  byte[] withoutMetadata() throws IOException {
    byte[] stream = new byte[2 + tables.size() + (int) (end - firstScan)];
    ByteBuffer.wrap(stream).putChar((char) (0xff00 | JpegMarkers.START)).put(tables.toByteArray());
    input.read(firstScan, stream, 2 + tables.size(), (int) (end - firstScan));
    return stream;
  }

  JpegStream stream() {
    return new JpegStream(
        tables.toByteArray(),
        frame.samples,
        isYcbcr(),
        (position, into, offset, count) -> input.read(firstScan + position, into, offset, count),
        end - firstScan);
  }
}
