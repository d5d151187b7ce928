package pantograph.step.family;

import pantograph.kernel.Ids;
import pantograph.kernel.PixelType;
import pantograph.kernel.color.Recolored;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.ScalingException;

/** Turns pictures of 32-bit IDs into pictures of floats, for steps and sinks that need numbers. */
public final class IdPictures {
  private IdPictures() {}

  /** The IDs as measurements, which may be rounded. Any other picture is returned as it is. */
  public static Picture asMeasurements(Picture picture) {
    return convert(picture, false);
  }

  /** The IDs as floats. Reading one that a float cannot hold is refused, since it would change. */
  public static Picture asExactFloats(Picture picture) {
    return convert(picture, true);
  }

  private static Picture convert(Picture picture, boolean exact) {
    if (!picture.values().areIds()) {
      return picture;
    }
    boolean unsigned = picture.values().areUnsignedIds();
    Recolored.PixelConversion toFloats =
        (in, from, out, to, count) -> {
          for (int i = 0; i < count; i++) {
            long id = Ids.valueOf(in.floats()[from + i], unsigned);
            out.floats()[to + i] = (float) id;
            if (exact && (long) (float) id != id) {
              throw ScalingException.unsupported(
                  "It holds the integer "
                      + id
                      + ", which ImageJ's 32-bit images cannot hold exactly."
                      + " Scale the file with Scale Folder... or the command line, where labels and"
                      + " sample keep such IDs and area makes floats of measurements.");
            }
          }
        };
    return picture
        .with(new Recolored(picture.raster(), PixelType.FLOAT, toFloats))
        .described(before -> before.withValues(PixelValues.PLAIN.withUnit(before.values().unit())));
  }
}
