package pantograph.io.web;

import pantograph.io.common.Failures;
import pantograph.io.common.Pages;
import pantograph.kernel.PixelType;
import pantograph.kernel.color.Recolored;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** What PNG and JPEG both ask of a result: one picture of plain whole numbers. */
public final class SinglePicture {
  private SinglePicture() {}

  /** Plans the only page, or refuses it in the name of a format. */
  public static Picture of(Pages pages, String format) {
    if (pages.count() > 1) {
      throw refusal(format, pages.count() + " pages");
    }
    Picture picture = pages.get(0);
    if (picture.planes() > (picture.hasColorChannels() ? 3 : 1)) {
      throw refusal(format, "a stack of " + picture.planes() + " planes");
    }
    if (picture.type() == PixelType.FLOAT) {
      throw refusal(format, "32-bit values");
    }
    if (picture.values().function() != null) {
      throw refusal(format, "signed or calibrated values");
    }
    return picture;
  }

  public static ScalingException refusal(String format, String what) {
    return Failures.cannotHold(format, what, "use the format tif");
  }

  /** Whether the values are shown through a LUT or a palette. */
  public static boolean isIndexed(Picture picture) {
    return picture.type() == PixelType.GRAY8
        && picture.channels() == 1
        && !picture.colors().isPlain();
  }

  /** An indexed picture as the RGB colors that it shows; any other as it is. */
  public static Picture withoutTable(Picture picture) {
    return isIndexed(picture)
        ? picture.withNewValues(Recolored.toRgb(picture.raster(), picture.colors().table()))
        : picture;
  }
}
