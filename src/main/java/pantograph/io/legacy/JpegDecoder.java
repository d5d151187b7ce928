package pantograph.io.legacy;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;

/** JPEG, with the resolution and orientation of its JFIF and Exif segments. */
final class JpegDecoder extends PictureDecoder {
  private static final int JFIF = 0xe0;
  private static final int EXIF = 0xe1;
  private static final int END = 0xd9;
  private static final int PIECE = 1 << 14;

  private Resolution jfif;
  private Resolution exif;

  /** The frame's header: bits, height, width and the number of samples. */
  private ByteBuffer frame;

  /** Decoders paint what is missing gray, so the segments are followed to the picture's end. */
  JpegDecoder(FileInput input) throws IOException {
    super("jpeg", input);
    long position = nextMarker(2);
    for (int marker = markerAt(position); marker != END; marker = markerAt(position)) {
      int length = input.bytes(position + 2, 2).getChar();
      note(marker, position + 4);
      position = nextMarker(position + 2 + length);
    }
    // JFIF has whole numbers only. Where Exif differs by more, an editor has left it stale.
    boolean agree = jfif != null && exif != null && Math.abs(jfif.x - exif.x) < 1;
    resolution = jfif == null || agree ? exif : jfif;
  }

  /** The decoder's own choice has blue first, and each row would be reordered twice. */
  @Override
  BufferedImage destination() {
    boolean isRgb = frame != null && frame.get(0) == 8 && frame.get(5) == 3;
    return isRgb ? Interleaved.blank(frame.getChar(3), frame.getChar(1), 3, 8) : null;
  }

  private int markerAt(long position) throws IOException {
    return input.bytes(position + 1, 1).get() & 0xff;
  }

  /** Passes over coded data, with its stuffed zeros and restart markers. */
  private long nextMarker(long from) throws IOException {
    for (long start = from; start < input.size() - 1; start += PIECE - 1) {
      byte[] bytes = input.bytes(start, (int) Math.min(PIECE, input.size() - start)).array();
      for (int i = 0; i < bytes.length - 1; i++) {
        if (bytes[i] == -1 && bytes[i + 1] != 0 && bytes[i + 1] != -1) {
          if ((bytes[i + 1] & 0xf8) != 0xd0) {
            return start + i;
          }
        }
      }
    }
    throw new EOFException();
  }

  private void note(int marker, long data) throws IOException {
    if (marker == JFIF && input.text(data, 5).equals("JFIF\0")) {
      ByteBuffer density = input.bytes(data + 7, 5);
      double perUnit = density.get(0) == 2 ? Resolution.CM_PER_INCH : density.get(0);
      jfif = Resolution.perInch(density.getChar(1) * perUnit, density.getChar(3) * perUnit);
    } else if (marker == EXIF && input.text(data, 5).equals("Exif\0")) {
      noteExif(data + 6);
    } else if (marker >> 4 == 0xc && (marker == 0xc0 || marker % 4 != 0)) {
      frame = input.bytes(data, 6);
      planeBytes = Limits.toDecode(frame.getChar(3), frame.getChar(1), frame.get(5), frame.get(0));
      if (frame.get(5) == 4) {
        Codecs.require("Reading a CMYK JPEG");
      }
    }
  }

  private void noteExif(long start) {
    try {
      Tags tags = Tags.first(input, start);
      orientation = (int) tags.number(Tags.ORIENTATION, 1);
      exif = tags.resolution();
    } catch (IOException e) {
      // Editors often break Exif's offsets, and the picture is none the worse.
      exif = null;
    }
  }
}
