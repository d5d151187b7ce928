package pantograph.kernel.color;

import java.util.function.Supplier;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** A source whose every pixel is replaced by a function of that pixel alone. */
public final class Recolored extends DerivedRaster {
  /** Converts a run of pixels. It holds no state, as all threads share it. */
  @FunctionalInterface
  public interface PixelConversion {
    void convert(Pixels source, int from, Pixels into, int to, int count);
  }

  private final PixelConversion conversion;

  public Recolored(Raster source, PixelType type, PixelConversion conversion) {
    super(source, type);
    this.conversion = conversion;
  }

  /** 8-bit indices to the gray values of a table of 256. */
  public static Raster toGray(Raster source, byte[] table) {
    return toGray(source, () -> table);
  }

  /** 8-bit or 16-bit values to gray, by a table that is first asked for when a row is read. */
  public static Raster toGray(Raster source, Supplier<byte[]> table) {
    return new Recolored(
        source,
        PixelType.GRAY8,
        (in, from, out, to, count) -> lookUp(table.get(), in, from, out.bytes(), to, count));
  }

  private static void lookUp(byte[] table, Pixels in, int from, byte[] out, int to, int count) {
    if (in.type() == PixelType.GRAY8) {
      byte[] values = in.bytes();
      for (int i = 0; i < count; i++) {
        out[to + i] = table[values[from + i] & 0xff];
      }
    } else {
      short[] values = in.shorts();
      for (int i = 0; i < count; i++) {
        out[to + i] = table[values[from + i] & 0xffff];
      }
    }
  }

  /** 8-bit indices to the colors of a table of 256. */
  public static Raster toRgb(Raster source, int[] table) {
    return new Recolored(
        source,
        PixelType.RGB,
        (in, from, out, to, count) -> {
          byte[] indices = in.bytes();
          int[] colors = out.ints();
          for (int i = 0; i < count; i++) {
            colors[to + i] = PixelType.OPAQUE | table[indices[from + i] & 0xff];
          }
        });
  }

  /** 8-bit or 16-bit values to the floats of a table with an entry for each. */
  public static Raster toFloat(Raster source, float[] table) {
    return new Recolored(
        source,
        PixelType.FLOAT,
        (in, from, out, to, count) -> {
          float[] values = out.floats();
          if (in.type() == PixelType.GRAY8) {
            byte[] bytes = in.bytes();
            for (int i = 0; i < count; i++) {
              values[to + i] = table[bytes[from + i] & 0xff];
            }
          } else {
            short[] shorts = in.shorts();
            for (int i = 0; i < count; i++) {
              values[to + i] = table[shorts[from + i] & 0xffff];
            }
          }
        });
  }

  /** 255 minus each value of an 8-bit source, or of a 32-bit one on the same scale. */
  public static Raster inverted(Raster source) {
    return new Recolored(
        source,
        source.type(),
        (in, from, out, to, count) -> {
          for (int i = 0; i < count; i++) {
            if (in.type() == PixelType.GRAY8) {
              out.bytes()[to + i] = (byte) ~in.bytes()[from + i];
            } else {
              out.floats()[to + i] = 255 - in.floats()[from + i];
            }
          }
        });
  }

  /** Red (0), green (1) or blue (2) of an RGB source, as 8-bit gray. */
  public static Raster channel(Raster rgb, int channel) {
    int shift = 16 - 8 * channel;
    return new Recolored(
        rgb,
        PixelType.GRAY8,
        (in, from, out, to, count) -> {
          int[] colors = in.ints();
          byte[] grays = out.bytes();
          for (int i = 0; i < count; i++) {
            grays[to + i] = (byte) (colors[from + i] >>> shift);
          }
        });
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(from, to);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        Row row = rows.view(plane, y);
        conversion.convert(row.pixels(), row.offset(), into, offset, length());
      }
    };
  }
}
