package pantograph.kernel.color;

import java.util.Arrays;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** Each three stacks of an 8-bit source as one RGB stack: the inverse of {@link SplitColors}. */
public final class MergedColors extends Raster {
  private final Raster source;

  public MergedColors(Raster source) {
    super(PixelType.RGB, source);
    this.source = source;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader[] channels = {source.open(from, to), source.open(from, to), source.open(from, to)};
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        int[] colors = into.ints();
        Arrays.fill(colors, offset, offset + length(), PixelType.OPAQUE);
        for (int c = 0; c < channels.length; c++) {
          Row row = channels[c].view((plane / depth() * 3 + c) * depth() + plane % depth(), y);
          insert(row.pixels().bytes(), row.offset(), 16 - 8 * c, colors, offset, length());
        }
      }
    };
  }

  private static void insert(byte[] channel, int from, int shift, int[] colors, int to, int count) {
    for (int i = 0; i < count; i++) {
      colors[to + i] |= (channel[from + i] & 0xff) << shift;
    }
  }

  @Override
  public boolean isSequential() {
    return source.isSequential();
  }
}
