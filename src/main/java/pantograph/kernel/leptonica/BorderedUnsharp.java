package pantograph.kernel.leptonica;

import java.util.Arrays;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.color.Channels;

/**
 * pixUnsharpMasking of an 8-bit or RGB raster, which leaves a border of the radius as it is.
 *
 * <p>Its rounding needs the pixel as well as the box's sum, so it is no table for the engine.
 */
public final class BorderedUnsharp extends DerivedRaster {
  /** Beyond it, Leptonica sharpens by another method. */
  public static final int MAX_RADIUS = 2;

  private final float amount;
  private final int radius;

  public BorderedUnsharp(Raster source, float amount, int radius) {
    super(source, source.type());
    this.amount = amount;
    this.radius = radius;
  }

  @Override
  public RowReader open(int from, int to) {
    return new UnsharpReader(from, to);
  }

  private final class UnsharpReader extends RowReader {
    private final int side = 2 * radius + 1;
    private final float share = 1f / (side * side);
    private final RowReader rows;
    private final int margin;
    private final Pixels line;

    /** Source row y, as an array for each channel, is in slot y mod side. */
    private final int[][][] window;

    private final long[] held = new long[side];
    private final int[] columnSums;
    private final int[][] sharpened;

    UnsharpReader(int from, int to) {
      super(type(), to - from);
      margin = Math.min(from, radius);
      rows = source.open(from - margin, to + Math.min(radius, width() - to));
      line = Pixels.allocate(type(), rows.length());
      window = new int[side][type().channels()][rows.length()];
      columnSums = new int[rows.length()];
      sharpened = new int[type().channels()][rows.length()];
      Arrays.fill(held, -1);
    }

    @Override
    public void read(int plane, int y, Pixels into, int offset) {
      if (y < radius || y >= height() - radius) {
        store(channels(plane, y), into, offset);
        return;
      }
      for (int c = 0; c < sharpened.length; c++) {
        Arrays.fill(columnSums, 0);
        for (int k = y - radius; k <= y + radius; k++) {
          add(channels(plane, k)[c], columnSums);
        }
        sharpen(channels(plane, y)[c], sharpened[c]);
      }
      store(sharpened, into, offset);
    }

    private void sharpen(int[] values, int[] out) {
      System.arraycopy(values, 0, out, 0, values.length);
      int sum = Arrays.stream(columnSums).limit(side - 1L).sum();
      for (int i = radius; i < values.length - radius; i++) {
        sum += columnSums[i + radius];
        float value = values[i] + amount * (values[i] - sum * share);
        out[i] = Math.max(0, Math.min(255, (int) (value + 0.5)));
        sum -= columnSums[i - radius];
      }
    }

    private int[][] channels(int plane, int y) {
      int[][] channels = window[y % side];
      long key = (long) plane * height() + y;
      if (held[y % side] != key) {
        rows.read(plane, y, line, 0);
        Channels.split(line, channels);
        held[y % side] = key;
      }
      return channels;
    }

    private void store(int[][] channels, Pixels into, int offset) {
      for (int i = 0, k = margin; i < length(); i++, k++) {
        if (type() == PixelType.RGB) {
          into.ints()[offset + i] =
              PixelType.OPAQUE | channels[0][k] << 16 | channels[1][k] << 8 | channels[2][k];
        } else {
          into.bytes()[offset + i] = (byte) channels[0][k];
        }
      }
    }
  }

  private static void add(int[] values, int[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i];
    }
  }
}
