package pantograph.io.tiff.read;

import java.util.Arrays;
import pantograph.io.common.ReadContext;
import pantograph.io.read.InkColors;
import pantograph.io.read.Unpackers;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** Each four stacks of inks, of 8 or 16 bits, as one stack of RGB. */
final class PrintedColors extends Raster {
  private static final int INKS = 4;

  private final Raster inks;
  private final byte[] profile;
  private final ReadContext context;

  PrintedColors(Raster inks, byte[] profile, ReadContext context) {
    super(PixelType.RGB, inks);
    this.inks = inks;
    this.profile = profile;
    this.context = context;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader[] readers = new RowReader[INKS];
    Arrays.setAll(readers, ink -> inks.open(from, to));
    InkColors conversion = new InkColors(profile, context);
    byte[] amounts = new byte[INKS * (to - from)];
    byte[] colors = new byte[3 * (to - from)];
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        for (int ink = 0; ink < INKS; ink++) {
          Row row =
              readers[ink].view((plane / depth() * INKS + ink) * depth() + plane % depth(), y);
          for (int x = 0, k = row.offset(); x < length(); x++, k++) {
            amounts[INKS * x + ink] =
                inks.type() == PixelType.GRAY8
                    ? row.pixels().bytes()[k]
                    : (byte) (((row.pixels().shorts()[k] & 0xffff) + 128) / 257);
          }
        }
        conversion.toRgb(amounts, colors);
        Unpackers.rgb(3).unpack(colors, 0, 0, length(), into, offset);
      }
    };
  }
}
