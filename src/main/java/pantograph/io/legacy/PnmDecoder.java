package pantograph.io.legacy;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import pantograph.step.ScalingException;

/**
 * PBM, PGM and PPM, which are a header and bare samples. ImageJ's reader shears a PBM whose width
 * is no multiple of 8, and fills a file that is cut off with black.
 */
final class PnmDecoder implements Decoder {
  private final FileInput input;
  private final boolean plain;
  private final int width;
  private final int height;
  private final int samples;
  private final int bits;
  private final int white;
  private final long start;
  private final double planeBytes;

  PnmDecoder(FileInput input) throws IOException {
    this.input = input;
    int variant = input.text(1, 1).charAt(0) - '1';
    input.seek(2);
    plain = variant < 3;
    width = number(false);
    height = number(false);
    samples = variant % 3 == 2 ? 3 : 1;
    white = variant % 3 == 0 ? 1 : number(false);
    if (white < 1 || white > 0xffff) {
      throw new IOException("Its largest value is given as " + white);
    }
    bits = variant % 3 == 0 ? 1 : white > 0xff ? 16 : 8;
    planeBytes = Limits.toDecode(width, height, samples, bits);
    start = input.getStreamPosition();
    long end = start + (plain ? (long) width * samples : rowBytes()) * height;
    input.require(start, end - start);
    if (!plain && input.text(end, 3).matches("P[1-6]\\s")) {
      throw new ScalingException("It is a PNM file of several pictures; only one could be read.");
    }
  }

  @Override
  public double planeBytes() {
    return planeBytes;
  }

  @Override
  public Page read(int page) throws IOException {
    BufferedImage picture = Interleaved.blank(width, height, samples, bits);
    WritableRaster raster = picture.getRaster();
    int[] row = new int[width * samples];
    byte[] stored = new byte[Math.toIntExact(rowBytes())];
    input.seek(start);
    for (int y = 0; y < height; y++) {
      if (!plain) {
        input.readFully(stored);
      }
      for (int i = 0; i < row.length; i++) {
        int value = Math.min(white, plain ? number(bits == 1) : sample(stored, i));
        row[i] = bits == 8 && white < 255 ? (value * 255 + white / 2) / white : value;
      }
      raster.setPixels(0, y, width, 1, row);
    }
    return Planar.of(picture);
  }

  private long rowBytes() {
    return ((long) width * samples * bits + 7) / 8;
  }

  private int sample(byte[] row, int index) {
    if (bits == 1) {
      return row[index / 8] >> (7 - index % 8) & 1;
    }
    return bits == 8
        ? row[index] & 0xff
        : (row[2 * index] & 0xff) << 8 | (row[2 * index + 1] & 0xff);
  }

  /** Reads a number and the one character that ends it, or a single digit. */
  private int number(boolean singleDigit) throws IOException {
    int next = input.read();
    for (boolean comment = false; comment || next <= ' ' || next == '#'; next = input.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      comment = next == '#' || (comment && next != '\n' && next != '\r');
    }
    if (next < '0' || next > '9') {
      throw new IOException("It has '" + (char) next + "' in place of a number");
    }
    long value = (long) next - '0';
    while (!singleDigit && (next = input.read()) >= '0' && next <= '9') {
      value = Math.min(Integer.MAX_VALUE, 10 * value + next - '0');
    }
    return (int) value;
  }
}
