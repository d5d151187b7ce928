package pantograph.kernel.subsample;

import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** One channel of the top left pixel of each block of an RGB raster, as 8-bit gray. */
public final class ChannelCorners extends DerivedRaster {
  private final Axis x;
  private final Axis y;
  private final int shift;

  /** The channel is the byte that lies {@code shift} bits up. */
  public ChannelCorners(Raster source, Axis x, Axis y, int shift) {
    super(source, PixelType.GRAY8, x.result(), y.result(), source.depth());
    this.x = x;
    this.y = y;
    this.shift = shift;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(x.first(from), x.first(to - 1) + 1);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        Row in = rows.view(plane, y.first(row));
        int[] colors = in.pixels().ints();
        byte[] grays = into.bytes();
        int block = x.block();
        for (int i = offset, k = in.offset(); i < offset + length(); i++, k += block) {
          grays[i] = (byte) (colors[k] >>> shift);
        }
      }
    };
  }
}
