package pantograph.io.legacy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** GIF. The frames of an animation are drawn over one another, which ImageJ's reader does. */
final class GifDecoder extends PictureDecoder {
  private static final int FRAME = 0x2c;
  private static final int TRAILER = 0x3b;

  private int frames;

  /** Follows the blocks to the trailer, since neither reader minds a file that ends before it. */
  private GifDecoder(FileInput input) throws IOException {
    super("gif", input);
    ByteBuffer screen = input.bytes(6, 7).order(ByteOrder.LITTLE_ENDIAN);
    input.seek(13 + paletteBytes(screen.get(4)));
    for (int block = input.readByte(); block != TRAILER; block = input.readByte()) {
      if (block == FRAME) {
        ByteBuffer frame = input.bytes(input.getStreamPosition(), 9).order(screen.order());
        int width = Math.max(screen.getChar(0), frame.getChar(4));
        int height = Math.max(screen.getChar(2), frame.getChar(6));
        planeBytes += Limits.toDecode(width, height, 1, 8) * (frames++ == 0 ? 1 : 2);
        input.skipBytes(9 + paletteBytes(frame.get(8)));
      }
      input.readByte();
      for (int size = input.readUnsignedByte(); size > 0; size = input.readUnsignedByte()) {
        input.skipBytes(size);
      }
    }
  }

  static Decoder of(Path file, FileInput input) throws IOException {
    GifDecoder gif = new GifDecoder(input);
    return gif.frames > 1 ? new ImageJDecoder(file, Kind.GIF, gif.planeBytes) : gif;
  }

  private static int paletteBytes(byte flags) {
    return flags < 0 ? 6 << (flags & 7) : 0;
  }
}
