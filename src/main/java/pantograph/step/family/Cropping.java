package pantograph.step.family;

import pantograph.kernel.Cropped;
import pantograph.picture.Picture;
import pantograph.step.Keys;

/** The key {@code crop}. */
public final class Cropping {
  /** Keeps a bound that lies a rounding error beside a pixel's edge from adding a row or column. */
  private static final double SLACK = 1e-6;

  private Cropping() {}

  /** The part of each plane that lies under the bounds of the selection. */
  public static Picture toSelection(Picture source) {
    double[] bounds = source.selectionBounds();
    int left = clamp(Math.floor(bounds[0] + SLACK), source.width());
    int top = clamp(Math.floor(bounds[1] + SLACK), source.height());
    int width = clamp(Math.ceil(bounds[2] - SLACK), source.width()) - left;
    int height = clamp(Math.ceil(bounds[3] - SLACK), source.height()) - top;
    if (width <= 0 || height <= 0) {
      throw Keys.CROP.refusal("leaves nothing: the selection covers no pixel.");
    }
    return source
        .withMoved(raster -> new Cropped(raster, left, top, width, height))
        .withGrid(source.grid().shifted(left, top))
        .noting("crop to " + width + " x " + height + " pixels at " + left + ", " + top);
  }

  private static int clamp(double coordinate, int size) {
    return (int) Math.max(0, Math.min(size, coordinate));
  }
}
