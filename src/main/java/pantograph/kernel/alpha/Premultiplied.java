package pantograph.kernel.alpha;

import java.util.function.DoubleUnaryOperator;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/**
 * Colors multiplied by their alpha, as floats. Each frame has one stack for each color channel, and
 * then one for the alpha itself.
 */
public final class Premultiplied extends Raster {
  private final Raster colors;
  private final Raster alpha;
  private final int channels;
  private final float[] amounts;

  /**
   * @param colors 8-bit or 16-bit gray, with {@code channels} stacks for each stack of the alpha
   * @param decoding turns a stored value into the amount that is averaged, such as linear light
   */
  public Premultiplied(Raster colors, int channels, Raster alpha, DoubleUnaryOperator decoding) {
    super(PixelType.FLOAT, colors);
    this.colors = colors;
    this.alpha = alpha;
    this.channels = channels;
    this.amounts = new float[colors.type().maxValue() + 1];
    for (int value = 0; value < amounts.length; value++) {
      amounts[value] = (float) decoding.applyAsDouble(value);
    }
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader colorRows = colors.open(from, to);
    RowReader alphaRows = alpha.open(from, to);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        int z = plane % depth();
        int frame = plane / depth() / (channels + 1);
        int channel = plane / depth() % (channels + 1);
        widen(alphaRows.view(frame * depth() + z, y), into.floats(), offset, length());
        if (channel < channels) {
          Row row = colorRows.view((frame * channels + channel) * depth() + z, y);
          multiply(row, into.floats(), offset, length());
        }
      }
    };
  }

  private static void widen(Row row, float[] into, int offset, int count) {
    byte[] bytes = row.pixels().bytes();
    short[] shorts = row.pixels().shorts();
    for (int i = 0, k = row.offset(); i < count; i++, k++) {
      into[offset + i] = bytes != null ? bytes[k] & 0xff : shorts[k] & 0xffff;
    }
  }

  private void multiply(Row row, float[] alphas, int offset, int count) {
    float opaque = alpha.type().maxValue();
    byte[] bytes = row.pixels().bytes();
    short[] shorts = row.pixels().shorts();
    for (int i = 0, k = row.offset(); i < count; i++, k++) {
      float amount = amounts[bytes != null ? bytes[k] & 0xff : shorts[k] & 0xffff];
      alphas[offset + i] = amount * (alphas[offset + i] / opaque);
    }
  }

  @Override
  public boolean isSequential() {
    return colors.isSequential() || alpha.isSequential();
  }
}
