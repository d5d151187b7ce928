package pantograph.image;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pantograph.image.plane.Planes;
import pantograph.kernel.Monitor;
import pantograph.kernel.Plane;
import pantograph.kernel.Renderer;
import pantograph.picture.Picture;

/** A result in memory, while its planes are being computed. */
final class GrowingStack {
  private static final Comparator<GrowingStack> BY_PROGRESS =
      Comparator.<GrowingStack>comparingInt(stack -> stack.done / stack.result.depth())
          .thenComparingDouble(GrowingStack::nextSourceZ);

  private final Picture result;
  private final Renderer renderer;

  private final Plane[] planes;
  private int done;

  GrowingStack(Picture result, Renderer renderer) {
    this.result = result;
    this.renderer = renderer;

    this.planes = new Plane[(int) result.planes()];
    Arrays.setAll(planes, i -> Plane.allocate(result.raster()));
  }

  /** Computes one stack after another, with small planes shared out between the threads. */
  static void complete(List<GrowingStack> stacks, Monitor monitor) {
    for (int i = 0; i < stacks.size(); i++) {
      stacks.get(i).grow(stacks.get(i).planes.length, monitor.part(i, stacks.size()));
    }
  }

  /**
   * Computes several results of one virtual source together. The next plane is always one of the
   * result that lags furthest behind, so the source is read in order and each of its planes once.
   */
  static void completeInStep(List<GrowingStack> stacks, Monitor monitor) {
    int total = stacks.stream().mapToInt(stack -> stack.planes.length).sum();
    for (int i = 0; i < total; i++) {
      Collections.min(stacks, BY_PROGRESS).grow(1, monitor.part(i, total));
    }
  }

  private double nextSourceZ() {
    return result.grid().z().toSource(done % result.depth());
  }

  private void grow(int count, Monitor monitor) {
    renderer.render(done, count, number -> planes[number], monitor);
    done += count;
  }

  ImagePlus image() {
    ImageStack stack = new ImageStack(result.width(), result.height(), planes.length);
    for (int n = 1; n <= planes.length; n++) {
      Plane plane = planes[result.planeOf(n - 1)];
      stack.setPixels(
          Planes.processor(plane.pixels(), result.width(), result.height(), null).getPixels(), n);
      stack.setSliceLabel(result.label(result.planeOf(n - 1)), n);
    }
    stack.setColorModel(ImagePlusSink.lut(result));
    return ImagePlusSink.image(result, stack);
  }
}
