package pantograph.batch;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import pantograph.image.Scaling;
import pantograph.image.Sources;
import pantograph.io.Page;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.size.Heap;

/** Applies steps to a page of a file, and to its transparency. */
final class PageScaler {
  /** These pick among the source's values, so color and alpha can go through them apart. */
  private static final List<String> PICKING =
      Arrays.asList("sample", "replicate", "labels", "rank");

  /** These make a picture for paper, so they see the page as it looks on white. */
  private static final List<String> ON_WHITE =
      Arrays.asList("to-binary", "to-gray", "binary-rank", "subsample");

  /** Four floats for a pixel with transparency, and the pixel itself. */
  private static final int PREMULTIPLIED_BYTES = 24;

  private final Monitor monitor;
  private final DoubleConsumer memory;
  private boolean guessedResolution;

  /** {@code memory} is told how many bytes are about to be taken beyond the source's. */
  PageScaler(Monitor monitor, DoubleConsumer memory) {
    this.monitor = monitor;
    this.memory = memory;
  }

  /** The result of a virtual stack is virtual. */
  Page scale(Page source, List<Step> steps) {
    Page page = source;
    int next = 0;
    while (next < steps.size() && page.alpha() != null) {
      page = scaleTransparent(page, steps.get(next++));
    }
    ImagePlus image =
        next == steps.size()
            ? page.image()
            : scale(page.image(), steps.subList(next, steps.size()));
    boolean binarised = steps.stream().anyMatch(step -> step.name().equals("to-binary"));
    return new Page(image, page.alpha(), source.isOneBit() || binarised);
  }

  /** Whether any page so far had no resolution where a step needed one. */
  boolean guessedResolution() {
    return guessedResolution;
  }

  private ImagePlus scale(ImagePlus image, List<Step> steps) {
    Scaling scaling = Scaling.of(image, steps, monitor);
    Picture result = scaling.picture();
    guessedResolution |= result.resolutionIsGuessed();
    boolean streams = result.planes() > 1 && image.getImageStack().isVirtual();
    // The encoder holds a copy of a plane.
    double plane = Heap.bytes(result) / result.planes();
    memory.accept(plane + (streams ? 2 * plane : Heap.bytes(result)));
    return streams ? scaling.virtual() : scaling.compute();
  }

  private Page scaleTransparent(Page page, Step step) {
    List<Step> alone = Collections.singletonList(step);
    if (ON_WHITE.contains(step.name())) {
      return new Page(scale(Transparency.onWhite(page), alone));
    }
    Picture opaque = Scaling.of(page.image(), alone, monitor).picture();
    if (opaque.type() != Sources.describe(page.image()).type()) {
      throw new ScalingException("A 32-bit result cannot keep this image's transparency.");
    }
    if (PICKING.contains(step.name())) {
      ImagePlus alpha = new ImagePlus("", page.alpha());
      alpha.setCalibration(page.image().getCalibration());
      return new Page(scale(page.image(), alone), scale(alpha, alone).getProcessor(), false);
    }
    double pixels = page.alpha().getPixelCount() + (double) opaque.width() * opaque.height();
    memory.accept(PREMULTIPLIED_BYTES * pixels);
    Transparency transparency = new Transparency(page, step.get(Keys.LIGHT));
    List<Step> onStoredValues = Collections.singletonList(step.without(Keys.LIGHT));
    try {
      return transparency.divide(scale(transparency.multiply(), onStoredValues));
    } catch (ScalingException e) {
      throw new ScalingException(
          "Transparency is scaled in 32 bits. " + e.getMessage(), e.getCause());
    }
  }
}
