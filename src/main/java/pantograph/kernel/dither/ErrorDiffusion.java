package pantograph.kernel.dither;

import java.util.function.IntFunction;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/**
 * 8-bit gray made binary by error diffusion. A pixel depends on all before it, so a reader always
 * computes whole rows, and starts again from the top when asked for an earlier one.
 */
public final class ErrorDiffusion extends DerivedRaster {
  /** Dithers the rows of one plane, top to bottom, and carries the errors between them. */
  public interface Diffusion {
    void nextRow(byte[] grays, int offset, byte[] into);
  }

  private final IntFunction<Diffusion> forWidth;

  public ErrorDiffusion(Raster source, IntFunction<Diffusion> forWidth) {
    super(source, PixelType.GRAY8);
    this.forWidth = forWidth;
  }

  public static Raster floydSteinberg(Raster source) {
    return new ErrorDiffusion(source, FloydSteinberg::new);
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(0, width());
    byte[] dithered = new byte[width()];
    return new RowReader(type(), to - from) {
      private Diffusion diffusion;
      private int currentPlane;
      private int nextY;

      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        if (diffusion == null || plane != currentPlane || y < nextY - 1) {
          diffusion = forWidth.apply(width());
          currentPlane = plane;
          nextY = 0;
        }
        for (; nextY <= y; nextY++) {
          Row row = rows.view(plane, nextY);
          diffusion.nextRow(row.pixels().bytes(), row.offset(), dithered);
        }
        System.arraycopy(dithered, from, into.bytes(), offset, length());
      }
    };
  }

  @Override
  public boolean isSequential() {
    return true;
  }
}
