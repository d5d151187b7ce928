package pantograph.kernel.leptonica;

import java.util.Arrays;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.color.Channels;
import pantograph.kernel.resample.passes.LineCache;
import pantograph.kernel.resample.passes.Lines;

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
    private final int margin;

    /** Source rows, as an array for each channel. */
    private final LineCache<int[][]> window;

    private final int[] columnSums;
    private final int[][] sharpened;

    UnsharpReader(int from, int to) {
      super(type(), to - from);
      margin = Math.min(from, radius);
      RowReader rows = source.open(from - margin, to + Math.min(radius, width() - to));
      Pixels line = Pixels.allocate(type(), rows.length());
      Lines<int[][]> split =
          (plane, y, into) -> {
            rows.read(plane, y, line, 0);
            Channels.split(line, into);
          };
      window = new LineCache<>(() -> new int[type().channels()][rows.length()], split, side);
      columnSums = new int[rows.length()];
      sharpened = new int[type().channels()][rows.length()];
    }

    @Override
    public void read(int plane, int y, Pixels into, int offset) {
      if (y < radius || y >= height() - radius) {
        store(window.get(plane, y), into, offset);
        return;
      }
      for (int c = 0; c < sharpened.length; c++) {
        Arrays.fill(columnSums, 0);
        for (int k = y - radius; k <= y + radius; k++) {
          add(window.get(plane, k)[c], columnSums);
        }
        sharpen(window.get(plane, y)[c], sharpened[c]);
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
