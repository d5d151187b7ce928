package pantograph.io.read;

import java.io.IOException;
import pantograph.io.common.Limits;
import pantograph.kernel.Pixels;
import pantograph.picture.SourceAccess;

/**
 * Rows of samples in a file, of one size and layout. They come in layers: whatever the format
 * stores as one two-dimensional array, such as a TIFF page or one color plane of it.
 */
public abstract class StoredImage {
  private final int width;
  private final int height;

  /** Reads a span of columns, on one thread. */
  interface Cursor {
    void read(long layer, int y, Unpacker unpacker, Pixels into, int offset) throws IOException;
  }

  StoredImage(int width, int height) {
    Limits.requireSize(width, height);
    this.width = width;
    this.height = height;
  }

  abstract Cursor open(int from, int to);

  abstract SourceAccess access();

  public final int width() {
    return width;
  }

  public final int height() {
    return height;
  }

  /** The bytes of so many pixels. A row always begins at a whole byte. */
  static long rowBytes(long pixels, int bitsPerPixel) {
    return (pixels * bitsPerPixel + 7) / 8;
  }
}
