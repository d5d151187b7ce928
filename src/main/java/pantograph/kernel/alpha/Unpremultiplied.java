package pantograph.kernel.alpha;

import java.util.function.DoubleUnaryOperator;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** Whole-number pixels from floats that are laid out as {@link Premultiplied} lays them out. */
public final class Unpremultiplied extends Raster {
  /** Gives the unrounded value of a pixel from its premultiplied color and its alpha. */
  private interface Formula {
    float apply(int channel, float color, float alpha);
  }

  private final Raster source;
  private final int sourceChannels;
  private final int channels;
  private final Formula formula;

  private Unpremultiplied(
      Raster source, int sourceChannels, PixelType type, int channels, Formula formula) {
    super(type, source);
    this.source = source;
    this.sourceChannels = sourceChannels;
    this.channels = channels;
    this.formula = formula;
  }

  /** The colors divided by their alpha. A pixel whose alpha rounds to 0 becomes black. */
  public static Raster colors(
      Raster source, int channels, PixelType type, DoubleUnaryOperator encoding) {
    float opaque = type.maxValue();
    return new Unpremultiplied(
        source,
        channels,
        type,
        channels,
        (channel, color, alpha) ->
            alpha >= 0.5f
                ? (float) encoding.applyAsDouble(Math.max(0, color * opaque / alpha))
                : 0);
  }

  public static Raster alpha(Raster source, int channels, PixelType type) {
    return new Unpremultiplied(source, channels, type, 0, (channel, color, alpha) -> alpha);
  }

  /** The colors as they look over a background, which has one value for each channel. */
  public static Raster over(Raster source, PixelType type, int[] background) {
    float opaque = type.maxValue();
    return new Unpremultiplied(
        source,
        background.length,
        type,
        background.length,
        (channel, color, alpha) -> color + (opaque - alpha) * (background[channel] / opaque));
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader alphaRows = source.open(from, to);
    RowReader colorRows = channels == 0 ? null : source.open(from, to);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        int stack = plane / depth();
        int channel = stack % Math.max(1, channels);
        int first = stack / Math.max(1, channels) * (sourceChannels + 1);
        int z = plane % depth();
        Row alpha = alphaRows.view((first + sourceChannels) * depth() + z, y);
        Row color = colorRows == null ? alpha : colorRows.view((first + channel) * depth() + z, y);
        store(channel, color, alpha, into, offset, length());
      }
    };
  }

  /** A NaN, which marks the area outside a turned image, is stored as 0. */
  private void store(int channel, Row color, Row alpha, Pixels into, int offset, int count) {
    float[] colors = color.pixels().floats();
    float[] alphas = alpha.pixels().floats();
    int max = type().maxValue();
    for (int i = 0; i < count; i++) {
      float value = formula.apply(channel, colors[color.offset() + i], alphas[alpha.offset() + i]);
      int rounded = Math.max(0, Math.min(max, (int) (value + 0.5f)));
      if (max == 0xff) {
        into.bytes()[offset + i] = (byte) rounded;
      } else {
        into.shorts()[offset + i] = (short) rounded;
      }
    }
  }

  @Override
  public boolean isSequential() {
    return source.isSequential();
  }
}
