package pantograph.io.legacy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import pantograph.step.ScalingException;

/** PNG. ImageIO checks neither the checksums nor that the file has its end, so this does. */
final class PngDecoder extends PictureDecoder {
  private static final int SIGNATURE = 8;
  private static final int PIECE = 1 << 16;

  /** Samples to a pixel, by color type. */
  private static final int[] SAMPLES = {1, 0, 3, 1, 2, 0, 4};

  private static final String OURS = PngWriter.SOFTWARE_KEY + '\0' + PngWriter.SOFTWARE;

  private ByteBuffer perMetre = ByteBuffer.allocate(8);
  private boolean isOurs;

  PngDecoder(FileInput input) throws IOException {
    super("png", input);
    long chunk = SIGNATURE;
    for (String type = ""; !type.equals("IEND"); ) {
      long length = input.bytes(chunk, 8).getInt() & 0xffffffffL;
      type = input.text(chunk + 4, 4);
      input.require(chunk + 8, length + 4);
      note(type, chunk + 8, length);
      if (Character.isUpperCase(type.charAt(0))) {
        checkSum(chunk + 4, chunk + 8 + length);
      }
      chunk += length + 12;
    }
    int x = perMetre.getInt(0);
    int y = perMetre.getInt(4);
    resolution = isOurs ? Resolution.trustedPerMetre(x, y) : Resolution.perMetre(x, y);
  }

  private void note(String type, long data, long length) throws IOException {
    if (type.equals("IHDR")) {
      ByteBuffer header = input.bytes(data, 10);
      planeBytes =
          Limits.toDecode(
              header.getInt(0), header.getInt(4), SAMPLES[header.get(9)], header.get(8));
    } else if (type.equals("PLTE")) {
      paletteSize = (int) (length / 3);
    } else if (type.equals("pHYs") && input.bytes(data, 9).get(8) == 1) {
      perMetre = input.bytes(data, 8);
    } else if (type.equals("tEXt") && length == OURS.length()) {
      isOurs |= input.text(data, OURS.length()).equals(OURS);
    } else if (type.equals("acTL") && input.bytes(data, 4).getInt() > 1) {
      throw new ScalingException("It is an animated PNG, of which only one frame could be read.");
    }
  }

  private void checkSum(long start, long end) throws IOException {
    CRC32 sum = new CRC32();
    for (long position = start; position < end; position += PIECE) {
      sum.update(input.bytes(position, (int) Math.min(PIECE, end - position)));
    }
    if ((int) sum.getValue() != input.bytes(end, 4).getInt()) {
      throw new ScalingException("The file is damaged: a checksum is wrong.");
    }
  }
}
