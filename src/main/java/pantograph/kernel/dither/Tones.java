package pantograph.kernel.dither;

import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import pantograph.kernel.Lazy;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.color.Recolored;

/** Brings any type to the 8-bit gray that the screens and the error diffusion take. */
public final class Tones {
  private Tones() {}

  /** 0.299 R + 0.587 G + 0.114 B, rounded. */
  public static int luma(int color) {
    return (299 * (color >> 16 & 0xff) + 587 * (color >> 8 & 0xff) + 114 * (color & 0xff) + 500)
        / 1000;
  }

  public static Raster luma(Raster rgb) {
    return new Recolored(
        rgb,
        PixelType.GRAY8,
        (in, from, out, to, count) -> {
          int[] colors = in.ints();
          byte[] grays = out.bytes();
          for (int i = 0; i < count; i++) {
            grays[to + i] = (byte) luma(colors[from + i]);
          }
        });
  }

  /** A gray source through a function to 0..255, which is not asked for before it is needed. */
  public static Raster mapped(Raster source, Supplier<DoubleToIntFunction> tone) {
    if (source.type() == PixelType.FLOAT) {
      return new Recolored(
          source,
          PixelType.GRAY8,
          (in, from, out, to, count) -> {
            DoubleToIntFunction function = tone.get();
            for (int i = 0; i < count; i++) {
              out.bytes()[to + i] = (byte) function.applyAsInt(in.floats()[from + i]);
            }
          });
    }
    return Recolored.toGray(source, new Lazy<>(() -> tabulate(tone.get(), source.type())));
  }

  private static byte[] tabulate(DoubleToIntFunction tone, PixelType type) {
    byte[] table = new byte[type.maxValue() + 1];
    for (int value = 0; value < table.length; value++) {
      table[value] = (byte) tone.applyAsInt(value);
    }
    return table;
  }
}
