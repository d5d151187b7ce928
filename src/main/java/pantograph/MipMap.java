package pantograph;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Collections;
import pantograph.image.plane.Planes;
import pantograph.kernel.Cropped;
import pantograph.kernel.Pixels;
import pantograph.picture.Picture;
import pantograph.step.Bresenham;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Averaging;
import pantograph.step.family.Chain;
import pantograph.step.family.MipMapLevels;
import pantograph.step.size.Sizes;

/**
 * An image that is kept to be shown at many sizes, as in zooming. Each result has the pixels of the
 * step {@code bresenham}, and takes time in proportion to its own size: a halved level is computed
 * when it is first needed, and then kept.
 *
 * <p>It holds a copy of the image, and may be used from several threads. A request that it refuses
 * throws a {@link ScalingException}.
 */
public final class MipMap {
  private final ImageProcessor image;
  private final Picture source;
  private final MipMapLevels zoom;

  private MipMap(ImageProcessor original) {
    image = Planes.scale(original, Collections.singletonList(Bresenham.STEP.with(Keys.SCALE, 1.0)));
    source = Planes.describe(image);
    zoom = new MipMapLevels(source, Averaging.isIndexed(Bresenham.STEP, source), true, true);
  }

  /** Later changes to the image do not reach the mip-map. */
  public static MipMap of(ImageProcessor image) {
    return new MipMap(image);
  }

  /** The whole image, as {@code bresenham scale=factor} gives it. */
  public ImageProcessor scale(double factor) {
    return compute(plan(Bresenham.STEP.with(Keys.SCALE, factor)));
  }

  /** The whole image at this size. Where one of the two is 0, the aspect ratio stays. */
  public ImageProcessor resize(int width, int height) {
    return compute(plan(Bresenham.STEP.with(Keys.WIDTH, width).with(Keys.HEIGHT, height)));
  }

  /**
   * The part of {@link #scale} that lies in a window, given in that result's pixels. The rest is
   * not computed, and may be larger than any image can be.
   */
  public ImageProcessor view(double factor, Rectangle window) {
    Picture whole = plan(Bresenham.STEP.with(Keys.SCALE, factor));
    Rectangle part = window.intersection(new Rectangle(whole.width(), whole.height()));
    if (part.isEmpty()) {
      throw new ScalingException(
          String.format(
              "The window covers no pixel of the scaled image, which is %s x %s pixels.",
              whole.width(), whole.height()));
    }
    return compute(
        whole.with(new Cropped(whole.raster(), part.x, part.y, part.width, part.height)));
  }

  private Picture plan(Step step) {
    return zoom.to(Sizes.required(step, source), step);
  }

  private ImageProcessor compute(Picture result) {
    Chain.requirePlaneFits(result, Pixels.MAX_LENGTH);
    return Planes.compute(image, result, result, Collections.emptyList());
  }
}
