package pantograph.io.read;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.stream.IntStream;
import pantograph.io.common.ReadContext;

/**
 * Turns cyan, magenta, yellow and black into sRGB, on one thread. Without a profile, each ink
 * absorbs its share of one color, and black its share of all.
 */
public final class InkColors {

  /** Null without a usable profile. */
  private final ColorConvertOp byProfile;

  /** The profile may be null. */
  public InkColors(byte[] profile, ReadContext context) {
    this.byProfile =
        StoredProfiles.describes(profile, "CMYK") ? conversion(profile, context) : null;
  }

  private static ColorConvertOp conversion(byte[] profile, ReadContext context) {
    try {
      ColorConvertOp conversion =
          new ColorConvertOp(
              new ICC_ColorSpace(ICC_Profile.getInstance(profile)),
              ColorSpace.getInstance(ColorSpace.CS_sRGB),
              null);
      conversion.filter(row(new byte[4], 4), row(new byte[3], 3));
      return conversion;
    } catch (IllegalArgumentException | CMMException e) {
      context.warnings.leftOut(
          "Its color profile cannot be read, so its inks are converted without it.");
      return null;
    }
  }

  /** Converts a row of four bytes a pixel, in which 0 is no ink, to one of three bytes a pixel. */
  public void toRgb(byte[] inks, byte[] colors) {
    if (byProfile != null) {
      byProfile.filter(row(inks, 4), row(colors, 3));
      return;
    }
    for (int i = 0, next = 0; i < inks.length; i += 4) {
      for (int k = 0; k < 3; k++) {
        colors[next++] = (byte) (((~inks[i + k] & 0xff) * (~inks[i + 3] & 0xff) + 127) / 255);
      }
    }
  }

  private static WritableRaster row(byte[] bytes, int samples) {
    return Raster.createInterleavedRaster(
        new DataBufferByte(bytes, bytes.length),
        bytes.length / samples,
        1,
        bytes.length,
        samples,
        IntStream.range(0, samples).toArray(),
        null);
  }
}
