package pantograph.image;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.image.plane.Planes;
import pantograph.kernel.Monitor;
import pantograph.kernel.Pixels;
import pantograph.kernel.Renderer;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.family.IdPictures;
import pantograph.step.size.Heap;

/** Steps that have been checked against an image, and the ways to get their result. */
public final class Scaling {

  private final List<Step> steps;
  private final Monitor monitor;
  private final Picture before;
  private final Picture after;

  private Scaling(Picture before, Picture after, List<Step> steps, Monitor monitor) {
    this.steps = steps;
    this.monitor = monitor;
    this.before = before;
    this.after = after;
  }

  /** For bringing a file's picture into ImageJ as it is. Its alpha is left out. */
  public static Scaling unchanged(Picture source, Monitor monitor) {
    Picture floats = IdPictures.asExactFloats(source);
    Chain.requirePlaneFits(floats, Pixels.MAX_LENGTH);
    return new Scaling(floats, floats, Collections.emptyList(), monitor);
  }

  /** Checks and plans. Once the monitor returns false, work ends with a CancellationException. */
  public static Scaling of(ImagePlus source, List<Step> steps, Monitor monitor) {
    return of(ImagePlusSource.describe(source), steps, monitor);
  }

  /** As {@link #of}, for many plans that share one reader of the source. */
  public static Scaling of(Picture described, List<Step> steps, Monitor monitor) {
    Picture before = described.watchedBy(monitor);
    return new Scaling(before, Chain.apply(before, steps, Pixels.MAX_LENGTH), steps, monitor);
  }

  /**
   * The {@link #result()} of each chain, from one pass over a virtual source. Where memory is
   * short, the later chains get it first.
   */
  public static List<ImagePlus> results(
      Picture described, List<List<Step>> chains, Monitor monitor) {
    List<Scaling> all = new ArrayList<>();
    for (List<Step> chain : chains) {
      all.add(of(described, chain, monitor));
    }
    return results(all);
  }

  private static List<ImagePlus> results(List<Scaling> all) {
    List<Scaling> inMemory = new ArrayList<>();
    double taken = 0;
    for (int i = all.size() - 1; i >= 0; i--) {
      if (!all.get(i).mustBeVirtual(taken)) {
        taken += Heap.bytes(all.get(i).after);
        Heap.require(all.get(i).after, taken);
        inMemory.add(all.get(i));
      }
    }
    List<ImagePlus> computed = computeWhatFits(inMemory);
    List<ImagePlus> results = new ArrayList<>();
    for (Scaling scaling : all) {
      int index = inMemory.indexOf(scaling);
      results.add(index < 0 ? scaling.virtual() : computed.get(index));
    }
    return results;
  }

  /**
   * A garbage collector can need twice a plane's bytes to store it, so memory may run out despite
   * the estimate. Then the last scaling is taken off the list, and its result becomes virtual.
   */
  private static List<ImagePlus> computeWhatFits(List<Scaling> scalings) {
    while (!scalings.isEmpty()) {
      try {
        return compute(scalings);
      } catch (ScalingException e) {
        Scaling last = scalings.remove(scalings.size() - 1);
        if (e.kind() != ScalingException.Kind.OUT_OF_MEMORY || !last.canBeVirtual()) {
          throw e;
        }
      }
    }
    return Collections.emptyList();
  }

  /** The result's size, type and grid, and a raster from which any part can be read. */
  public Picture picture() {
    return after;
  }

  /**
   * Computes the result in memory. If the source is virtual and the result does not fit, the result
   * is virtual too.
   */
  public ImagePlus result() {
    return results(Collections.singletonList(this)).get(0);
  }

  /**
   * Whether {@link #result()} would be virtual. If memory would not do even for that, this throws
   * the same refusal.
   */
  public boolean wouldBeVirtual() {
    boolean virtual = mustBeVirtual(0);
    Heap.require(after, virtual ? Heap.planeBytes(after) : Heap.bytes(after));
    return virtual;
  }

  /** The result in memory. */
  public ImagePlus compute() {
    Heap.require(after, Heap.bytes(after));
    return compute(Collections.singletonList(this)).get(0);
  }

  /** The result as a virtual stack, which needs the source for as long as it is used. */
  public ImagePlus virtual() {
    Heap.require(after, Heap.planeBytes(after));
    return ImagePlusSink.image(
        after, new ComputedStack(after, this::renderer, ImagePlusSink.lut(after)));
  }

  /** Whether the result does not fit beside {@code taken} bytes and the planes being read. */
  private boolean mustBeVirtual(double taken) {
    if (!canBeVirtual()) {
      return false;
    }
    double reading = after.raster().bytesHeldPerReader() + 2 * Heap.planeBytes(before);
    return !Heap.hasRoomFor(taken + Heap.bytes(after) + reading);
  }

  private boolean canBeVirtual() {
    return before.access().isOnDemand() && after.planes() > 1;
  }

  private Renderer renderer() {
    return Planes.renderer(before, after, steps);
  }

  /** Computes scalings of one source. */
  private static List<ImagePlus> compute(List<Scaling> scalings) {
    Scaling first = scalings.get(0);
    return Heap.guarded(
        first.after,
        () -> {
          List<GrowingStack> stacks = new ArrayList<>();
          for (Scaling scaling : scalings) {
            stacks.add(new GrowingStack(scaling.after, scaling.renderer()));
          }
          if (first.before.access().isOnDemand()) {
            GrowingStack.completeInStep(stacks, first.monitor);
          } else {
            GrowingStack.complete(stacks, first.monitor);
          }
          return stacks.stream().map(GrowingStack::image).collect(Collectors.toList());
        });
  }
}
