package pantograph.step.family;

import java.util.List;
import pantograph.kernel.Cropped;
import pantograph.picture.Picture;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** The keys {@code crop}, {@code region} and {@code slices}. */
public final class Cropping {
  /** Keeps a bound that lies a rounding error beside a pixel's edge from adding a row or column. */
  private static final double SLACK = 1e-6;

  private Cropping() {}

  /** The part of the source that a step scales. */
  public static Picture apply(Step step, Picture source) {
    Picture part = step.has(Keys.SLICES) ? toSlices(source, step) : source;
    if (!step.has(Keys.REGION)) {
      return step.get(Keys.CROP) ? toSelection(part) : part;
    }
    if (step.get(Keys.CROP)) {
      throw ScalingException.wrongKey(
          "region", "'crop' and 'region' contradict each other: give only one of them.");
    }
    List<Integer> region = step.get(Keys.REGION);
    double left = region.get(0);
    double top = region.get(1);
    return toBounds(
        part, new double[] {left, top, left + region.get(2), top + region.get(3)}, Keys.REGION);
  }

  /** As {@link Picture#withoutUnusedAlpha}, but it reads only the part that the steps scale. */
  public static Picture withoutUnusedAlpha(Picture source, List<Step> steps) {
    if (source.alpha() == null || steps.isEmpty() || !steps.get(0).has(Keys.REGION)) {
      return source.withoutUnusedAlpha();
    }
    boolean isUnused =
        apply(steps.get(0).without(Keys.CROP), source).withoutUnusedAlpha().alpha() == null;
    return isUnused ? source.withAlpha(null) : source;
  }

  /** The part of each plane that lies under the bounds of the selection. */
  public static Picture toSelection(Picture source) {
    return toBounds(source, source.selectionBounds(), Keys.CROP);
  }

  private static Picture toSlices(Picture source, Step step) {
    int front = step.get(Keys.SLICES).get(0) - 1;
    int end = step.get(Keys.SLICES).get(1);
    if (end > source.depth()) {
      throw Keys.SLICES.refusal(
          "asks for slice " + end + ", and the image has " + source.depth() + ".");
    }
    return box(source, new int[] {0, 0, front}, source.width(), source.height(), end - front);
  }

  /** The part of each plane that lies within a left, a top, a right and a bottom. */
  private static Picture toBounds(Picture source, double[] bounds, Key<?> key) {
    int left = clamp(Math.floor(bounds[0] + SLACK), source.width());
    int top = clamp(Math.floor(bounds[1] + SLACK), source.height());
    int width = clamp(Math.ceil(bounds[2] - SLACK), source.width()) - left;
    int height = clamp(Math.ceil(bounds[3] - SLACK), source.height()) - top;
    if (width <= 0 || height <= 0) {
      String cause =
          key == Keys.CROP
              ? "the selection covers no pixel"
              : "it covers none of the " + source.width() + " x " + source.height() + " pixels";
      throw key.refusal("leaves nothing: " + cause + ".");
    }
    Picture part = box(source, new int[] {left, top, 0}, width, height, source.depth());
    boolean isAsStated =
        key == Keys.REGION && left + width == bounds[2] && top + height == bounds[3];
    return isAsStated
        ? part
        : part.noting("crop to " + width + " x " + height + " pixels at " + left + ", " + top);
  }

  private static Picture box(Picture source, int[] corner, int... size) {
    return source
        .withMoved(raster -> new Cropped(raster, corner, size))
        .withGrid(source.grid().shifted(corner[0], corner[1], corner[2]));
  }

  private static int clamp(double coordinate, int size) {
    return (int) Math.max(0, Math.min(size, coordinate));
  }
}
