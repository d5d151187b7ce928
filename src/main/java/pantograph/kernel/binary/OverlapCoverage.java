package pantograph.kernel.binary;

import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** The white share of each result pixel of a two-valued 8-bit raster, at any factor. */
final class OverlapCoverage extends DerivedRaster {
  private final int black;
  private final int white;
  private final Axis x;
  private final Axis y;

  OverlapCoverage(Raster source, int black, int white, Axis x, Axis y) {
    super(source, PixelType.GRAY8, x.result(), y.result(), source.depth());
    this.black = black;
    this.white = white;
    this.x = x;
    this.y = y;
  }

  /** Counts an image that is packed already. */
  static byte[] count(Bitmap bitmap, Axis x, Axis y) {
    byte[] grays = new byte[Math.multiplyExact(x.result(), y.result())];
    OverlapCounter counter = new OverlapCounter(x, 0, x.result());
    for (int row = 0; row < y.result(); row++) {
      for (int k = y.first(row), end = y.end(row); k < end; k++) {
        counter.add(bitmap, k, y.overlap(row, k));
      }
      counter.finish(grays, row * x.result());
    }
    return grays;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(x.first(from), x.end(to - 1));
    BitPacker packer = new BitPacker(rows, black, white);
    Bitmap line = new Bitmap(rows.length(), 1);
    OverlapCounter counter = new OverlapCounter(x, from, to);
    return new RowReader(type(), to - from) {
      private int packedPlane;
      private int packedRow = -1;

      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        for (int k = y.first(row), end = y.end(row); k < end; k++) {
          if (k != packedRow || plane != packedPlane) {
            packer.pack(plane, k, k + 1, line);
            packedPlane = plane;
            packedRow = k;
          }
          counter.add(line, 0, y.overlap(row, k));
        }
        counter.finish(into.bytes(), offset);
      }
    };
  }
}
