package pantograph.io.tiff.read;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** Colors that a file stores multiplied by their alpha, as they were before. */
final class DividedByAlpha extends Raster {
  private final Raster colors;
  private final int channels;
  private final Raster alpha;

  /** Both rasters are 8-bit, or both are 16-bit. */
  DividedByAlpha(Raster colors, int channels, Raster alpha) {
    super(colors.type(), colors);
    this.colors = colors;
    this.channels = channels;
    this.alpha = alpha;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader colorRows = colors.open(from, to);
    RowReader alphaRows = alpha.open(from, to);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        colorRows.read(plane, y, into, offset);
        Row row = alphaRows.view(plane / depth() / channels * depth() + plane % depth(), y);
        for (int i = offset, k = row.offset(); i < offset + length(); i++, k++) {
          if (type() == PixelType.GRAY8) {
            into.bytes()[i] = (byte) divide(into.bytes()[i] & 0xff, row.pixels().bytes()[k] & 0xff);
          } else {
            into.shorts()[i] =
                (short) divide(into.shorts()[i] & 0xffff, row.pixels().shorts()[k] & 0xffff);
          }
        }
      }
    };
  }

  private long divide(long color, int by) {
    int max = type().maxValue();
    return by == 0 ? 0 : Math.min(max, (color * max + by / 2) / by);
  }
}
