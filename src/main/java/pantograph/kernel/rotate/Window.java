package pantograph.kernel.rotate;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/**
 * A copy of a rectangle of one source plane, with no gap between the rows. Beyond the source's
 * edges it holds the mirror image (c b a | a b c), so that inner loops need no test for edges.
 */
final class Window {
  private final Raster source;
  private Pixels pixels;
  private Bounds box;

  Window(Raster source) {
    this.source = source;
    this.pixels = Pixels.allocate(source.type(), 0);
  }

  /**
   * Loads some pixels that lie in the source, and a margin around them. Columns of no meaning on
   * the right make the width a multiple of 4.
   */
  void load(int plane, Bounds inner, int margin) {
    box =
        new Bounds(
            inner.left - margin,
            inner.top - margin,
            (inner.width + 2 * margin + 3) & ~3,
            inner.height + 2 * margin);
    if (pixels.length() < size()) {
      pixels = Pixels.allocate(source.type(), size() + size() / 4);
    }
    int left = (int) Math.max(0, box.left);
    int right = (int) Math.min(source.width(), box.right());
    int top = (int) Math.max(0, box.top);
    int bottom = (int) Math.min(source.height(), box.bottom());
    RowReader rows = source.open(left, right);
    for (int y = top; y < bottom; y++) {
      rows.read(plane, y, pixels, indexOf(left, y));
      mirrorColumns(box.left, left, y);
      mirrorColumns(right, inner.right() + margin, y);
    }
    mirrorRows(box.top, top);
    mirrorRows(bottom, box.bottom());
  }

  private void mirrorColumns(long from, long to, int y) {
    for (long x = from; x < to; x++) {
      pixels.copyTo(indexOf(mirrored(x, source.width()), y), pixels, indexOf(x, y), 1);
    }
  }

  private void mirrorRows(long from, long to) {
    for (long y = from; y < to; y++) {
      int original = indexOf(box.left, mirrored(y, source.height()));
      pixels.copyTo(original, pixels, indexOf(box.left, y), box.width);
    }
  }

  private static long mirrored(long position, long size) {
    long inPeriod = Math.floorMod(position, 2 * size);
    return inPeriod < size ? inPeriod : 2 * size - 1 - inPeriod;
  }

  private int indexOf(long x, long y) {
    return (int) ((y - box.top) * box.width + x - box.left);
  }

  Pixels pixels() {
    return pixels;
  }

  PixelType type() {
    return source.type();
  }

  /** Where the window lies in the source. */
  Bounds box() {
    return box;
  }

  int width() {
    return box.width;
  }

  int size() {
    return box.width * box.height;
  }

  /** Whether a pixel of the window is the source's own, and not a mirror image. */
  boolean isInSource(int x, int y) {
    return box.left + x >= 0
        && box.left + x < source.width()
        && box.top + y >= 0
        && box.top + y < source.height();
  }

  /** The index of the pixel that a position of a walk lies in. */
  int indexUnder(long x, long y) {
    return SkewedLine.whole(y) * box.width + SkewedLine.whole(x);
  }

  /** The value of a pixel, or of its red (0), green (1) or blue (2). */
  double value(int index, int channel) {
    switch (type()) {
      case GRAY8:
        return pixels.bytes()[index] & 0xff;
      case GRAY16:
        return pixels.shorts()[index] & 0xffff;
      case FLOAT:
        return pixels.floats()[index];
      default:
        return pixels.ints()[index] >> (16 - 8 * channel) & 0xff;
    }
  }
}
