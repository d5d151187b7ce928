package pantograph.image;

import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.awt.image.ColorModel;
import java.util.Arrays;
import java.util.function.Supplier;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.kernel.Plane;
import pantograph.kernel.Renderer;
import pantograph.picture.Picture;
import pantograph.step.size.Heap;

/** A result whose planes are computed each time that they are asked for. */
final class ComputedStack extends VirtualStack {
  private final Picture result;
  private final ColorModel lut;
  private final String[] labels;

  /** ImageJ goes from channel to channel, so along Z each needs a window of its own. */
  private final Renderer[] renderers;

  ComputedStack(Picture result, Supplier<Renderer> newRenderer, Results results) {
    super(result.width(), result.height(), results.lut(), null);
    this.result = result;
    this.lut = results.lut();
    this.labels = new String[(int) result.planes()];
    this.renderers = new Renderer[result.grid().z().pitch() == 1 ? 1 : result.channels()];
    Arrays.setAll(labels, i -> results.label(i + 1));
    Arrays.setAll(renderers, i -> newRenderer.get());
    setBitDepth(result.type() == PixelType.RGB ? 24 : 8 * result.type().bytesPerPixel());
  }

  @Override
  public synchronized ImageProcessor getProcessor(int n) {
    if (n < 1 || n > getSize()) {
      throw new IllegalArgumentException("Stack argument out of range: " + n);
    }
    int index = translate(n);
    int number = StackPlanes.planeNumber(index, result.channels(), result.depth());
    Renderer renderer = renderers[(index - 1) % renderers.length];
    return Heap.guarded(
        result,
        () -> {
          Plane plane = Plane.allocate(result.raster());
          renderer.render(number, 1, ignored -> plane, Monitor.NONE);
          return Planes.processor(plane.pixels(), getWidth(), getHeight(), lut);
        });
  }

  @Override
  public int getSize() {
    return labels.length;
  }

  @Override
  public String getSliceLabel(int n) {
    return n < 1 || n > getSize() ? null : labels[translate(n) - 1];
  }

  @Override
  public String getFileName(int n) {
    return null;
  }
}
