package pantograph.image;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.List;
import pantograph.kernel.Monitor;
import pantograph.kernel.Plane;
import pantograph.kernel.Renderer;
import pantograph.step.Step;
import pantograph.step.plan.Chain;
import pantograph.step.plan.Picture;

/** Steps that have been checked against an image, and the ways to get their result. */
public final class Scaling {
  private final ImagePlus source;
  private final List<Step> steps;
  private final Monitor monitor;
  private final Picture before;
  private final Picture after;

  private Scaling(ImagePlus source, List<Step> steps, Monitor monitor) {
    this.source = source;
    this.steps = steps;
    this.monitor = monitor;
    this.before = Sources.describe(source).watchedBy(monitor);
    this.after = Chain.plan(before, steps);
  }

  /** Checks and plans. Once the monitor returns false, work ends with a CancellationException. */
  public static Scaling of(ImagePlus source, List<Step> steps, Monitor monitor) {
    return new Scaling(source, steps, monitor);
  }

  /** The result's size, type and grid, and a raster from which any part can be read. */
  public Picture picture() {
    return after;
  }

  /** The result in memory; but virtual where the source is, and the result does not fit. */
  public ImagePlus result() {
    boolean fits = Heap.hasRoomFor(Heap.bytes(after));
    return !fits && hasVirtualSource() && after.planes() > 1 ? virtual() : compute();
  }

  /** The result in memory. */
  public ImagePlus compute() {
    Heap.require(after, Heap.bytes(after));
    return Heap.guarded(after, this::computePlanes);
  }

  /** The result as a virtual stack, which needs the source for as long as it is used. */
  public ImagePlus virtual() {
    Heap.require(after, Heap.planeBytes(after));
    Results results = new Results(source, after, steps);
    return results.image(new ComputedStack(after, Planes.renderer(before, after, steps), results));
  }

  private boolean hasVirtualSource() {
    return source.hasImageStack() && source.getImageStack().isVirtual();
  }

  private ImagePlus computePlanes() {
    Plane[] planes = new Plane[(int) after.planes()];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = Plane.allocate(after.raster());
    }
    Renderer renderer = Planes.renderer(before, after, steps);
    // With all threads on one plane, a virtual source is read in order and each plane once.
    int atOnce = hasVirtualSource() ? 1 : planes.length;
    for (int first = 0; first < planes.length; first += atOnce) {
      renderer.render(
          first, atOnce, number -> planes[number], monitor.part(first, planes.length / atOnce));
    }
    Results results = new Results(source, after, steps);
    ImageStack stack = new ImageStack(after.width(), after.height(), planes.length);
    for (int n = 1; n <= planes.length; n++) {
      Plane plane = planes[StackPlanes.planeNumber(n, after.channels(), after.depth())];
      stack.setPixels(
          Planes.processor(plane.pixels(), after.width(), after.height(), null).getPixels(), n);
      stack.setSliceLabel(results.label(n), n);
    }
    stack.setColorModel(results.lut());
    return results.image(stack);
  }
}
