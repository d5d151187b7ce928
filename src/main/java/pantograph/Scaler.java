package pantograph;

import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import pantograph.image.plane.Planes;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Monitor;
import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.kernel.Renderer;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;

/**
 * Steps prepared for many frames of one size and type, as from a camera or a renderer. Tables and
 * scratch are made once, and results go into the caller's memory. Use one on one thread at a time.
 *
 * <p>What a step finds out from pixels or the LUT (whether the image is binary and by which values,
 * its range for dithering) it finds out once, from the example.
 */
public final class Scaler {
  private final Picture example;
  private final Picture result;
  private final Renderer renderer;
  private Plane frame;
  private int frameNumber;

  private Scaler(ImageProcessor sample, List<Step> steps) {
    example = Planes.describe(sample);
    frame = new Plane(Planes.pixels(sample.getPixels()), 0, sample.getWidth());
    ArrayRaster frames =
        new ArrayRaster(example.type(), example.width(), example.height(), 1, n -> frame);
    result = Planes.planOne(example.with(frames), steps);
    renderer = Planes.renderer(example, result, steps);
    // Anything that a step looks up when first needed is to come from the example.
    result.raster().open(0, 1).view(0, 0);
  }

  /** Prepares steps for frames with the size, type and LUT of the example. */
  public static Scaler of(ImageProcessor example, String steps) {
    return new Scaler(example, Steps.parse(steps));
  }

  public static Scaler of(ImageProcessor example, Step... steps) {
    return new Scaler(example, Arrays.asList(steps));
  }

  /** A blank image with the size and type of a result. */
  public ImageProcessor newResult() {
    return Planes.processor(
        Plane.allocate(result.raster()).pixels(), result.width(), result.height(), null);
  }

  /** Scales a frame into an image with the size and type of {@link #newResult()}. */
  public void apply(ImageProcessor source, ImageProcessor target) {
    requireSize(source, example, "source");
    requireSize(target, result, "target");
    apply(source, 0, 0, target, 0, 0);
  }

  /**
   * Scales a part of a larger image into a part of another, each given by its top left corner. An
   * image wraps an array without a copy, so its width serves as that array's row stride.
   */
  public void apply(
      ImageProcessor source,
      int sourceX,
      int sourceY,
      ImageProcessor target,
      int targetX,
      int targetY) {
    if (source.getPixels() == target.getPixels()) {
      throw new ScalingException("The source and the target must not share their pixels.");
    }
    frame = part(source, sourceX, sourceY, example, "source");
    Plane into = part(target, targetX, targetY, result, "target");
    // Readers cache rows by plane number, so each frame gets a new one.
    frameNumber = frameNumber % (Integer.MAX_VALUE - 1) + 1;
    renderer.render(frameNumber, 1, number -> into, Monitor.NONE);
  }

  private static void requireSize(ImageProcessor image, Picture expected, String role) {
    if (image.getWidth() != expected.width() || image.getHeight() != expected.height()) {
      throw misfit(expected, role);
    }
  }

  private static Plane part(ImageProcessor image, int x, int y, Picture expected, String role) {
    Pixels pixels = Planes.pixels(image.getPixels());
    if (pixels.type() != expected.type()
        || Math.min(x, y) < 0
        || x > image.getWidth() - expected.width()
        || y > image.getHeight() - expected.height()) {
      throw misfit(expected, role);
    }
    return new Plane(pixels, 0, image.getWidth()).from(x, y);
  }

  private static ScalingException misfit(Picture expected, String role) {
    return new ScalingException(
        String.format(
            "The %s must be %s x %s pixels of type %s.",
            role, expected.width(), expected.height(), expected.type()));
  }
}
