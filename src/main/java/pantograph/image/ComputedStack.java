package pantograph.image;

import ij.IJ;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.awt.image.ColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pantograph.image.plane.Planes;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.kernel.Plane;
import pantograph.kernel.Renderer;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.size.Heap;

/** A virtual stack whose planes are read or computed each time that they are asked for. */
final class ComputedStack extends VirtualStack {
  private final Picture picture;
  private final ColorModel lut;
  private final LiveSource source;

  /** ImageJ goes from channel to channel, so each needs its own window of planes along Z. */
  private final Renderer[] renderers;

  private final Map<Integer, String> changedLabels = new HashMap<>();
  private final AtomicBoolean lossIsLogged = new AtomicBoolean();

  /** The pages that are left, in their order, once a slice has been deleted; before that, null. */
  private int[] remaining;

  ComputedStack(Picture picture, Supplier<Renderer> newRenderer, ColorModel lut) {
    super(picture.width(), picture.height(), lut, null);
    this.picture = picture;
    this.lut = lut;
    this.source = picture.description().annotation(LiveSource.class);
    this.renderers = new Renderer[picture.grid().z().pitch() == 1 ? 1 : picture.channels()];
    Arrays.setAll(renderers, i -> newRenderer.get());
    setBitDepth(picture.type() == PixelType.RGB ? 24 : 8 * picture.type().bytesPerPixel());
  }

  /** Null if the source is in memory. */
  LiveSource source() {
    return source;
  }

  /** {@code translate} applies the order that Stack to Hyperstack has set. */
  private int page(int n) {
    if (n < 1 || n > getSize()) {
      throw new IllegalArgumentException("Stack argument out of range: " + n);
    }
    return remaining == null ? translate(n) - 1 : remaining[translate(n) - 1];
  }

  @Override
  public synchronized ImageProcessor getProcessor(int n) {
    int page = page(n);
    guardSource(n);
    Renderer renderer = renderers[page % renderers.length];
    Plane plane = Heap.guarded(picture, () -> renderer.render(picture.planeOf(page), Monitor.NONE));
    return Planes.processor(plane.pixels(), getWidth(), getHeight(), lut);
  }

  @Override
  public int getSize() {
    return remaining == null ? (int) picture.planes() : remaining.length;
  }

  @Override
  public String getSliceLabel(int n) {
    if (n < 1 || n > getSize()) {
      return null;
    }
    if (n == 1 && isBeingSaved()) {
      guardSource(n);
    }
    int page = page(n);
    return changedLabels.containsKey(page)
        ? changedLabels.get(page)
        : picture.label(picture.planeOf(page));
  }

  @Override
  public void setSliceLabel(String label, int n) {
    changedLabels.put(page(n), label);
  }

  @Override
  public synchronized void deleteSlice(int n) {
    int deleted = page(n);
    remaining =
        IntStream.rangeClosed(1, getSize())
            .map(this::page)
            .filter(page -> page != deleted)
            .toArray();
    setIndexes(null);
  }

  @Override
  public String getFileName(int n) {
    return null;
  }

  private void guardSource(int n) {
    if (source != null) {
      requireIntactSource();
      if (n == 1 && isBeingSaved()) {
        source.prepareForSaving();
      }
    }
  }

  /** A window's scroll bar runs on a thread whose exceptions the user never sees. */
  private void requireIntactSource() {
    try {
      source.requireIntact();
    } catch (ScalingException e) {
      if (IJ.getInstance() != null && !lossIsLogged.getAndSet(true)) {
        IJ.log("Pantograph: " + e.getMessage());
      }
      throw e;
    }
  }

  /**
   * ImageJ refuses to save a stack over its file only if the two paths are spelled alike, and tells
   * a stack nothing of the target. But it asks for the first label just before it empties the file.
   */
  private static boolean isBeingSaved() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getClassName().equals("ij.io.FileSaver")) {
        return true;
      }
    }
    return false;
  }
}
