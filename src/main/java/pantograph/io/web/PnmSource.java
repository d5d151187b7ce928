package pantograph.io.web;

import java.io.IOException;
import java.nio.ByteBuffer;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageIoStream;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.TopDownImage;
import pantograph.io.read.UncompressedImage;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** PBM, PGM and PPM, which are a header and bare samples, as bytes or as text. */
public final class PnmSource {
  private final InputFile input;
  private final int width;
  private final int height;
  private final int samples;
  private final int bits;
  private final int white;
  private final long start;
  private final boolean text;
  private final ReadContext context;

  public PnmSource(InputFile input, ReadContext context) throws IOException {
    this.input = input;
    this.context = context;
    int variant = input.text(1, 1).charAt(0) - '1';
    ImageIoStream header = new ImageIoStream(input, 2);
    width = number(header, false);
    height = number(header, false);
    Limits.requireSize(width, height);
    samples = variant % 3 == 2 ? 3 : 1;
    white = variant % 3 == 0 ? 1 : number(header, false);
    if (white < 1 || white > 0xffff) {
      throw Failures.damaged("its largest value is given as " + white);
    }
    bits = variant % 3 == 0 ? 1 : white > 0xff ? 16 : 8;
    start = header.getStreamPosition();
    text = variant < 3;
    long length = (text ? (long) width * samples : rowBytes()) * height;
    input.require(start, length);
    if (!text) {
      requireEnd(start + length);
    }
  }

  public Picture picture() {
    StoredImage image =
        !text && (bits == 1 || white == (1 << bits) - 1)
            ? new UncompressedImage(
                input, width, height, bits * samples, height, (layer, strip) -> start)
            : new TopDownImage(width, height, bits * samples, layer -> new Rows(), context.cache());
    StoredPictures stored = new StoredPictures(image);
    return bits == 1
        ? PlainPictures.blackAndWhite(stored, 0)
        : PlainPictures.ofSamples(stored, bits, samples);
  }

  private int rowBytes() {
    return (int) (((long) width * samples * bits + 7) / 8);
  }

  private void requireEnd(long position) throws IOException {
    if (input.text(position, 16).matches("(?s)\\s*P[1-7]\\s.*")) {
      throw ScalingException.unsupported(
          "It is a PNM file of several pictures, of which only one could be read: save each as a file.");
    }
  }

  /** Reads a number and the one character or comment that ends it, or a single digit. */
  private static int number(ImageIoStream text, boolean singleDigit) throws IOException {
    int next;
    do {
      next = afterComment(text, text.readUnsignedByte());
    } while (Character.isWhitespace(next));
    long value = 0;
    for (; next >= '0' && next <= '9'; next = afterComment(text, text.read())) {
      value = Math.min(Integer.MAX_VALUE, 10 * value + next - '0');
      if (singleDigit) {
        return (int) value;
      }
    }
    if (next >= 0 && !Character.isWhitespace(next)) {
      throw Failures.damaged("it has something else in place of a whole number");
    }
    return (int) value;
  }

  private static int afterComment(ImageIoStream text, int first) throws IOException {
    int next = first;
    while (first == '#' && next != '\n' && next != '\r') {
      next = text.readUnsignedByte();
    }
    return next;
  }

  /**
   * Rows that are text, or whose values must be checked. Shallow values are stretched to 8 bits.
   */
  private final class Rows implements TopDownImage.RowDecoder {
    private final ImageIoStream stream = new ImageIoStream(input, start);
    private final int[] stretched = PlainPictures.stretching(Math.min(white, 255));
    private int rowsLeft = height;

    @Override
    public void decode(byte[] into, int rows) throws IOException {
      ByteBuffer buffer = ByteBuffer.wrap(into);
      if (!text) {
        stream.readFully(into, 0, rows * rowBytes());
      }
      for (int row = 0; row < rows * rowBytes(); row += rowBytes()) {
        for (int i = 0; i < width * samples; i++) {
          int at = row + (int) ((long) i * bits / 8);
          int value =
              text ? number(stream, bits == 1) : bits == 8 ? into[at] & 0xff : buffer.getChar(at);
          if (value > white) {
            throw Failures.damaged(
                "it has a value above " + white + ", which it gives as its largest");
          }
          if (bits == 16) {
            buffer.putChar(at, (char) value);
          } else {
            into[at] = (byte) (bits == 8 ? stretched[value] : into[at] | value << (7 - i % 8));
          }
        }
      }
      rowsLeft -= rows;
      if (rowsLeft == 0) {
        requireEnd(stream.getStreamPosition());
      }
    }

    @Override
    public void close() {}
  }
}
