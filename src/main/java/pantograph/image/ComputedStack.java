package pantograph.image;

import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.awt.image.ColorModel;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.kernel.Plane;
import pantograph.kernel.Renderer;
import pantograph.step.plan.Picture;

/** A result whose planes are computed each time that they are asked for. */
final class ComputedStack extends VirtualStack {
  private final Picture result;
  private final Renderer renderer;
  private final ColorModel lut;
  private final String[] labels;

  ComputedStack(Picture result, Renderer renderer, Results results) {
    super(result.width(), result.height(), results.lut(), null);
    this.result = result;
    this.renderer = renderer;
    this.lut = results.lut();
    this.labels = new String[(int) result.planes()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = results.label(i + 1);
    }
    setBitDepth(result.type() == PixelType.RGB ? 24 : 8 * result.type().bytesPerPixel());
  }

  @Override
  public synchronized ImageProcessor getProcessor(int n) {
    if (n < 1 || n > getSize()) {
      throw new IllegalArgumentException("Stack argument out of range: " + n);
    }
    int number = StackPlanes.planeNumber(n, result.channels(), result.depth());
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
    return labels[n - 1];
  }
}
