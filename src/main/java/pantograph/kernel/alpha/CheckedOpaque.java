package pantograph.kernel.alpha;

import java.util.function.Supplier;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.Survey;

/** The colors of a picture that is taken to be opaque. Reading a pixel that is not throws. */
public final class CheckedOpaque extends DerivedRaster {
  private final int channels;
  private final Raster alpha;
  private final Supplier<RuntimeException> refusal;

  /** The channels of a frame share their alpha. */
  public CheckedOpaque(
      Raster colors, int channels, Raster alpha, Supplier<RuntimeException> refusal) {
    super(colors, colors.type());
    this.channels = channels;
    this.alpha = alpha;
    this.refusal = refusal;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader colors = source.open(from, to);
    RowReader alphas = alpha.open(from, to);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        colors.read(plane, y, into, offset);
        if (!Survey.isSaturated(
            alphas.view(plane / depth() / channels * depth() + plane % depth(), y), length())) {
          throw refusal.get();
        }
      }
    };
  }
}
