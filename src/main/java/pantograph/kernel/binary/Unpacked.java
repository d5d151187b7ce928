package pantograph.kernel.binary;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** A bitmap as 8-bit pixels: 0 for black and 255 for white. */
public final class Unpacked extends Raster {
  private final Bitmap bitmap;

  public Unpacked(Bitmap bitmap) {
    super(PixelType.GRAY8, bitmap.width, bitmap.height, 1);
    this.bitmap = bitmap;
  }

  @Override
  public RowReader open(int from, int to) {
    BitUnpacker unpacker = new BitUnpacker(to - from, 0, 255);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        unpacker.unpack(bitmap, from, y, into.bytes(), offset);
      }
    };
  }
}
