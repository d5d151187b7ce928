package pantograph.io.read;

import java.io.IOException;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.kernel.Pixels;
import pantograph.picture.SourceAccess;

/**
 * Rows that lie in the file as they are. Each reader loads some at a time, and nothing is cached.
 */
public final class UncompressedImage extends StoredImage {
  private static final int BUFFER_BYTES = 1 << 17;

  /** Finds the strips of a layer. It is called from several threads. */
  public interface Strips {
    long position(long layer, int strip) throws IOException;
  }

  private final InputFile file;
  private final int bitsPerPixel;
  private final int rowsPerStrip;
  private final Strips strips;

  /** Within a strip, one row follows another with no gap. */
  public UncompressedImage(
      InputFile file, int width, int height, int bitsPerPixel, int rowsPerStrip, Strips strips) {
    super(width, height);
    this.file = file;
    this.bitsPerPixel = bitsPerPixel;
    this.rowsPerStrip = rowsPerStrip;
    this.strips = strips;
    Limits.arrayLength("A row has " + width + " pixels", (double) rowBytes(width, bitsPerPixel));
  }

  @Override
  SourceAccess access() {
    return SourceAccess.inChunks(
        width(), 1, Math.max(BUFFER_BYTES, rowBytes(width(), bitsPerPixel)));
  }

  @Override
  Cursor open(int from, int to) {
    int stride = (int) rowBytes(width(), bitsPerPixel);
    int firstByte = (int) ((long) from * bitsPerPixel / 8);
    int spanBytes = (int) rowBytes(to, bitsPerPixel) - firstByte;
    // A narrow span of long rows is read row by row, so that the bytes in between stay unread.
    int maxRows = spanBytes < stride / 4 && stride > 4096 ? 1 : Math.max(1, BUFFER_BYTES / stride);
    return new Cursor() {
      private final byte[] buffer =
          new byte[(Math.min(maxRows, height()) - 1) * stride + spanBytes];
      private long loadedLayer;
      private int top;
      private int rows;

      @Override
      public void read(long layer, int y, Unpacker unpacker, Pixels into, int offset)
          throws IOException {
        if (layer != loadedLayer || y < top || y >= top + rows) {
          // Reading ahead pays only while the rows are asked for in order.
          int wanted = layer == loadedLayer && y >= top && y < top + 2L * rows + 2 ? maxRows : 1;
          int count = Math.min(wanted, Math.min(height() - y, rowsPerStrip - y % rowsPerStrip));
          long start =
              strips.position(layer, y / rowsPerStrip) + (long) (y % rowsPerStrip) * stride;
          rows = 0;
          file.read(start + firstByte, buffer, 0, (count - 1) * stride + spanBytes);
          loadedLayer = layer;
          top = y;
          rows = count;
        }
        unpacker.unpack(buffer, (y - top) * stride - firstByte, from, to - from, into, offset);
      }
    };
  }
}
