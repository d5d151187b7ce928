package pantograph.kernel.rank;

import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** One raster minus another that is nowhere higher, in any channel. */
final class Difference extends DerivedRaster {
  private final Raster low;

  Difference(Raster high, Raster low) {
    super(high, high.type());
    this.low = low;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader highs = source.open(from, to);
    RowReader lows = low.open(from, to);
    Pixels lowRow = Pixels.allocate(type(), to - from);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        highs.read(plane, y, into, offset);
        lows.read(plane, y, lowRow, 0);
        subtract(lowRow, into, offset);
      }
    };
  }

  private static void subtract(Pixels low, Pixels from, int offset) {
    switch (low.type()) {
      case GRAY8:
        subtract(low.bytes(), from.bytes(), offset);
        break;
      case GRAY16:
        subtract(low.shorts(), from.shorts(), offset);
        break;
      case FLOAT:
        subtract(low.floats(), from.floats(), offset);
        break;
      default:
        subtract(low.ints(), from.ints(), offset);
    }
  }

  private static void subtract(byte[] low, byte[] from, int offset) {
    for (int i = 0; i < low.length; i++) {
      from[offset + i] = (byte) (from[offset + i] - low[i]);
    }
  }

  private static void subtract(short[] low, short[] from, int offset) {
    for (int i = 0; i < low.length; i++) {
      from[offset + i] = (short) (from[offset + i] - low[i]);
    }
  }

  private static void subtract(float[] low, float[] from, int offset) {
    for (int i = 0; i < low.length; i++) {
      // A block of one infinity has no spread, though the subtraction would give NaN.
      from[offset + i] = from[offset + i] == low[i] ? 0 : from[offset + i] - low[i];
    }
  }

  private static void subtract(int[] low, int[] from, int offset) {
    for (int i = 0; i < low.length; i++) {
      from[offset + i] = (from[offset + i] - low[i]) | PixelType.OPAQUE;
    }
  }
}
