package pantograph.image;

import ij.ImageStack;
import ij.VirtualStack;
import ij.plugin.FileInfoVirtualStack;
import ij.process.ImageProcessor;
import java.io.File;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import pantograph.image.plane.Planes;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.step.ScalingException;

/**
 * The planes of an ImageJ stack, under the numbers that a raster gives them.
 *
 * <p>A plane of a virtual stack is loaded once and shared for as long as any reader holds it. So
 * only the planes that a filter along Z is working on stay in memory.
 */
public final class StackPlanes implements IntFunction<Plane> {
  private final ImageStack stack;
  private final PixelType type;
  private final int channels;
  private final int depth;
  private final Map<Integer, Reference<Plane>> inUse = new HashMap<>();

  /**
   * The plane that was loaded last. Keeping it spares a second load when a step first surveys the
   * values and then scales them.
   */
  private Plane latest;

  StackPlanes(ImageStack stack, PixelType type, int channels, int depth) {
    this.stack = stack;
    this.type = type;
    this.channels = channels;
    this.depth = depth;
  }

  /** ImageJ's number, from 1, of a raster's plane. */
  private int stackIndex(int plane) {
    int stackNumber = plane / depth;
    return (stackNumber / channels * depth + plane % depth) * channels + stackNumber % channels + 1;
  }

  @Override
  public Plane apply(int plane) {
    int index = stackIndex(plane);
    return stack.isVirtual()
        ? shared(index)
        : checked(index, Planes.pixels(stack.getPixels(index)));
  }

  private synchronized Plane shared(int index) {
    Plane plane = inUse.containsKey(index) ? inUse.get(index).get() : null;
    if (plane == null) {
      latest = null;
      inUse.values().removeIf(reference -> reference.get() == null);
      requireFile(index);
      ImageProcessor read = load(index);
      latest = checked(index, Planes.pixels(read == null ? null : read.getPixels()));
      plane = latest;
      inUse.put(index, new WeakReference<>(plane));
    }
    return plane;
  }

  private ImageProcessor load(int index) {
    try {
      return stack.getProcessor(index);
    } catch (IllegalStateException e) {
      // This is how Bio-Formats says that its reader has been closed.
      throw new ScalingException(
          "Plane "
              + index
              + " of the source cannot be read. If its window has been closed, open it again and keep it open until the result is saved.",
          e);
    }
  }

  /** ImageJ's own virtual stacks make up a blank plane for a file that is gone. */
  private void requireFile(int index) {
    if (stack.getClass() != VirtualStack.class && stack.getClass() != FileInfoVirtualStack.class) {
      return;
    }
    VirtualStack files = (VirtualStack) stack;
    String folder = files.getDirectory();
    if (folder != null && !folder.isEmpty()) {
      File file = new File(folder, files.getFileName(files.translate(index)));
      if (!file.canRead()) {
        throw new ScalingException("Plane " + index + " cannot be read from " + file + ".");
      }
    }
  }

  private Plane checked(int index, Pixels pixels) {
    if (pixels.type() != type || pixels.length() < stack.getWidth() * stack.getHeight()) {
      throw new ScalingException("Plane " + index + " differs from the others in size or type.");
    }
    return new Plane(pixels, 0, stack.getWidth());
  }
}
