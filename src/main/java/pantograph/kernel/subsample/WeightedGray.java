package pantograph.kernel.subsample;

import java.util.Arrays;
import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** Each block of an RGB raster as one 8-bit gray, from the sums of its three channels. */
public final class WeightedGray extends DerivedRaster {
  /** The channels of this many pixels add up in 21 bits each. */
  private static final int MAX_RUN = 1 << 13;

  private static final int LANE = (1 << 21) - 1;
  private static final int FRACTION = 54;

  /** Turns a block's sums into its gray. */
  @FunctionalInterface
  private interface Mix {
    int gray(long red, long green, long blue, double perPixel);
  }

  private final Axis x;
  private final Axis y;
  private final Mix mix;
  private final Mix quadMix;

  private WeightedGray(Raster source, Axis x, Axis y, Mix mix, Mix quadMix) {
    super(source, PixelType.GRAY8, x.result(), y.result(), source.depth());
    this.x = x;
    this.y = y;
    this.mix = mix;
    this.quadMix = quadMix;
  }

  /** The weighted mean, rounded half up. The weights are scaled to a sum of exactly 1. */
  public static Raster exact(Raster source, Axis x, Axis y, double[] weights) {
    double total = weights[0] + weights[1] + weights[2];
    double red = weights[0] / total;
    double green = weights[1] / total;
    double blue = weights[2] / total;
    // A decimal weight is not exact in binary, which must not turn a half downwards.
    double half = 0.5 + 1e-11;
    return new WeightedGray(
        source,
        x,
        y,
        (r, g, b, perPixel) -> (int) ((red * r + green * g + blue * b) * perPixel + half),
        inFixedPoint(red / 4, green / 4, blue / 4, half));
  }

  /** For sums of a few pixels, which leave most of a long to the fraction. */
  private static Mix inFixedPoint(double red, double green, double blue, double half) {
    long perRed = (long) (red * (1L << FRACTION));
    long perGreen = (long) (green * (1L << FRACTION));
    long perBlue = (long) (blue * (1L << FRACTION));
    long rounding = (long) (half * (1L << FRACTION));
    return (r, g, b, perPixel) ->
        (int) ((perRed * r + perGreen * g + perBlue * b + rounding) >>> FRACTION);
  }

  /** For 2x2 blocks: in floats, and rounded down. */
  public static Raster leptonica(Raster source, Axis x, Axis y, double[] weights) {
    float red = (float) weights[0] * 0.25f;
    float green = (float) weights[1] * 0.25f;
    float blue = (float) weights[2] * 0.25f;
    Mix mix = (r, g, b, perPixel) -> (int) (red * (float) r + green * (float) g + blue * (float) b);
    return new WeightedGray(source, x, y, mix, mix);
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(x.first(from), x.end(to - 1));
    boolean quads = x.block() == 2 && y.block() == 2;
    return quads ? new Quads(rows, to - from) : anyBlocks(rows, to - from);
  }

  private RowReader anyBlocks(RowReader rows, int length) {
    long[] sums = new long[3 * length];
    return new RowReader(type(), length) {
      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        Arrays.fill(sums, 0);
        for (int k = y.first(row); k < y.end(row); k++) {
          add(rows.view(plane, k), rows.length(), sums);
        }
        long height = (long) y.end(row) - y.first(row);
        byte[] grays = into.bytes();
        for (int i = 0; i < length(); i++) {
          long pixels = height * Math.min(x.block(), rows.length() - i * x.block());
          grays[offset + i] =
              (byte) mix.gray(sums[3 * i], sums[3 * i + 1], sums[3 * i + 2], 1.0 / pixels);
        }
      }
    };
  }

  private void add(Row row, int columns, long[] sums) {
    int[] colors = row.pixels().ints();
    int k = row.offset();
    int rowEnd = k + columns;
    for (int i = 0; i < sums.length; i += 3) {
      int end = k + Math.min(x.block(), rowEnd - k);
      while (k < end) {
        long lanes = 0;
        for (int runEnd = k + Math.min(MAX_RUN, end - k); k < runEnd; k++) {
          long color = colors[k];
          lanes += (color & 0xff0000) << 26 | (color & 0xff00) << 13 | (color & 0xff);
        }
        sums[i] += lanes >>> 42;
        sums[i + 1] += lanes >>> 21 & LANE;
        sums[i + 2] += lanes & LANE;
      }
    }
  }

  /** 2x2 blocks need no loop of their own. A partial one repeats its edge, and keeps its mean. */
  private final class Quads extends RowReader {
    private final RowReader rows;
    private final int[] upper;
    private final int[] lower;

    Quads(RowReader rows, int length) {
      super(PixelType.GRAY8, length);
      this.rows = rows;
      this.upper = new int[2 * length];
      this.lower = new int[2 * length];
    }

    @Override
    public void read(int plane, int row, Pixels into, int offset) {
      load(rows.view(plane, y.first(row)), upper);
      load(rows.view(plane, y.end(row) - 1), lower);
      mixQuads(upper, lower, quadMix, into.bytes(), offset);
    }

    private void load(Row row, int[] colors) {
      System.arraycopy(row.pixels().ints(), row.offset(), colors, 0, rows.length());
      colors[colors.length - 1] = colors[rows.length() - 1];
    }
  }

  private static void mixQuads(int[] upper, int[] lower, Mix mix, byte[] grays, int offset) {
    for (int i = 0; i < upper.length / 2; i++) {
      int a = upper[2 * i];
      int b = upper[2 * i + 1];
      int c = lower[2 * i];
      int d = lower[2 * i + 1];
      int redAndBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
      int green = ((a + b + c + d - redAndBlue) & 0xffffff) >>> 8;
      grays[offset + i] = (byte) mix.gray(redAndBlue >>> 16, green, redAndBlue & 0xffff, 0.25);
    }
  }
}
