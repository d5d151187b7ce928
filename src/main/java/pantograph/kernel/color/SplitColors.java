package pantograph.kernel.color;

import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** Each stack of an RGB source as three 8-bit stacks: red, green and blue. */
public final class SplitColors extends DerivedRaster {

  public SplitColors(Raster source) {
    super(source, PixelType.GRAY8);
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader[] channels = new RowReader[3];
    for (int c = 0; c < channels.length; c++) {
      channels[c] = Recolored.channel(source, c).open(from, to);
    }
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        int stack = plane / depth();
        channels[stack % 3].read(stack / 3 * depth() + plane % depth(), y, into, offset);
      }
    };
  }
}
