package pantograph.io.legacy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** BMP. */
final class BmpDecoder extends PictureDecoder {
  private static final int OS2_HEADER = 12;

  BmpDecoder(FileInput input) throws IOException {
    super("bmp", input);
    ByteBuffer header = input.bytes(0, 26).order(ByteOrder.LITTLE_ENDIAN);
    if (header.getInt(14) == OS2_HEADER) {
      planeBytes = Limits.toDecode(header.getChar(18), header.getChar(20), 3, 8);
      return;
    }
    header = input.bytes(0, 50).order(ByteOrder.LITTLE_ENDIAN);
    int bits = header.getChar(28);
    long height = Math.abs((long) header.getInt(22));
    planeBytes = Limits.toDecode(header.getInt(18), height, bits > 8 ? 4 : 1, Math.min(bits, 8));
    resolution = Resolution.perMetre(header.getInt(38), header.getInt(42));
    paletteSize = header.getInt(46);
  }
}
