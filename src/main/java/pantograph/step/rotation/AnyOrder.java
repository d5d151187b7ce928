package pantograph.step.rotation;

import java.util.function.Supplier;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.rotate.HeldPlanes;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.size.Heap;
import pantograph.step.syntax.Wording;

/** A turned row crosses many rows of its source, so the source must be readable in any order. */
public final class AnyOrder {
  private AnyOrder() {}

  /** The picture's raster, or its planes in memory if it can only be read from the top. */
  public static Supplier<Raster> rasterOf(Picture picture) {
    if (!picture.isReadFromTop() && !picture.raster().isSequential()) {
      return picture::raster;
    }
    // Colors and their alpha are read together.
    double bytes = Heap.planeBytes(picture) * picture.channels();
    if ((long) picture.width() * picture.height() > Pixels.MAX_LENGTH || !Heap.hasRoomFor(bytes)) {
      throw ScalingException.outOfMemory(
          String.format(
              "The image can only be %s from the top down, so rotating it needs a whole plane"
                  + " in memory, and %s do not fit. Save it as a tiled file first, for example with"
                  + " pantograph scale \"sample scale=1\" INPUT -o tiled.ome.tif, and rotate that.",
              picture.isReadFromTop() ? "read" : "dithered", Wording.bytes(bytes)));
    }
    return new HeldPlanes(picture.raster(), picture.channels())::view;
  }
}
