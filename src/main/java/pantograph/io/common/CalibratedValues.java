package pantograph.io.common;

import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.color.Recolored;
import pantograph.picture.Channel;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.ScalingException;

/** Applies a value calibration to the pixels, for the formats that have no place for one. */
public final class CalibratedValues {
  private CalibratedValues() {}

  /** Whether the raster holds other numbers than it means. A sign alone is a pixel type. */
  public static boolean differFromStored(Picture picture) {
    return picture.values().function() != null && !picture.values().isSigned();
  }

  /** The calibrated values: as signed 16-bit where they all fit exactly, and else as floats. */
  public static Picture of(Picture picture) {
    if (!differFromStored(picture)) {
      return picture;
    }
    float[] table = picture.values().calibratedValues();
    Picture floats = picture.withCalibratedValues(Recolored.toFloat(picture.raster(), table));
    if (!fitSigned(floats, table)) {
      return floats.withAlpha(alphaBeside(PixelType.FLOAT, picture));
    }
    int offset = PixelValues.SIGNED_OFFSET;
    PixelValues signed = PixelValues.signed().withUnit(picture.values().unit());
    UnaryOperator<Channel> shift =
        shown -> shown.withRange(shown.min() + offset, shown.max() + offset);
    return floats
        .with(new Recolored(floats.raster(), PixelType.GRAY16, CalibratedValues::toSigned))
        .withAlpha(alphaBeside(PixelType.GRAY16, picture))
        .described(before -> before.withValues(signed).withEachChannel(shift));
  }

  /** The pixels are read only if some stored values would fit and others would not. */
  private static boolean fitSigned(Picture floats, float[] table) {
    if (IntStream.range(0, table.length).anyMatch(i -> table[i] % 1 != 0)) {
      return false;
    }
    IntPredicate fits = stored -> table[stored] == (short) table[stored];
    if (IntStream.range(0, table.length).allMatch(fits)) {
      return true;
    }
    double[] range = floats.survey().range();
    return range[0] >= Short.MIN_VALUE && range[1] <= Short.MAX_VALUE;
  }

  private static void toSigned(Pixels floats, int from, Pixels into, int to, int count) {
    for (int i = 0; i < count; i++) {
      into.shorts()[to + i] = (short) ((int) floats.floats()[from + i] + PixelValues.SIGNED_OFFSET);
    }
  }

  private static Raster alphaBeside(PixelType type, Picture picture) {
    if (picture.alpha() != null && type != picture.type()) {
      throw ScalingException.unsupported(
          "It has both transparency and a value calibration, which this format cannot hold: use the format tif.");
    }
    return picture.alpha();
  }
}
