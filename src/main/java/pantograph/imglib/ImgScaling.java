package pantograph.imglib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.NativeImg;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.NativeTypeFactory;
import net.imglib2.util.Cast;
import pantograph.kernel.Monitor;
import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.kernel.Renderer;
import pantograph.picture.Picture;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.size.Heap;

/** Steps that have been checked against an ImgLib2 image and a result type. */
final class ImgScaling {
  private final List<Step> steps;
  private final Monitor monitor;
  private final Picture before;
  private final Picture after;
  private final ImgLayout layout;
  private final ImgType coding;

  <T extends NativeType<T>> ImgScaling(
      RandomAccessibleInterval<T> source, ImgScaler scaler, NativeType<?> resultType) {
    this.steps = scaler.steps;
    this.monitor = scaler.monitor;
    if (Chain.last(steps, Keys.TITLE, null) != null) {
      throw Keys.TITLE.refusal("does not apply here: an ImgLib2 image has none.");
    }
    ImgType sourceCoding = ImgType.of(source.getType());
    TypeRules.requireStepsKeep(sourceCoding, steps);
    ImgLayout sourceLayout = ImgLayout.of(source, scaler.zDimension);
    this.before =
        sourceCoding
            .describe(new ImgRaster(source, sourceLayout, sourceCoding))
            .described(plain -> plain.withFrames(sourceLayout.stacks()).with(scaler.references()))
            .watchedBy(monitor);
    this.after = Chain.plan(before, steps, Long.MAX_VALUE);
    this.layout = sourceLayout.ofResult(after);
    this.coding = ImgType.of(resultType);
    TypeRules.requireResultIs(coding, sourceCoding, steps, after);
  }

  <R extends NativeType<R>> Img<R> compute(R type) {
    if ((long) after.width() * after.height() > Pixels.MAX_LENGTH) {
      throw ScalingException.tooLarge(
          String.format(
              "The result would be %s x %s pixels, which is more than one array holds: use"
                  + " lazy.",
              after.width(), after.height()));
    }
    Heap.require(after, Heap.bytes(after));
    return Heap.guarded(after, () -> planar(type, render()));
  }

  private Plane[] render() {
    Plane[] planes = new Plane[(int) after.planes()];
    Arrays.setAll(planes, i -> Plane.allocate(after.raster()));
    int threads = Chain.last(steps, Keys.THREADS, Runtime.getRuntime().availableProcessors());
    new Renderer(after.raster(), before.pixelsUnderPlaneOf(after), threads)
        .render(0, planes.length, i -> planes[i], monitor);
    return planes;
  }

  private <R extends NativeType<R>, A extends ArrayDataAccess<A>> Img<R> planar(
      R type, Plane[] planes) {
    List<A> slices = new ArrayList<>();
    for (int i = 0; i < planes.length; i++) {
      int number = layout.planeNumber(i);
      slices.add(Cast.unchecked(coding.encode(planes[number].pixels())));
      // Where encoding copies, only one plane exists twice.
      planes[number] = null;
    }
    return linked(new PlanarImg<>(slices, layout.dimensions(), type.getEntitiesPerPixel()), type);
  }

  private static <R extends NativeType<R>, A> Img<R> linked(NativeImg<R, A> image, R type) {
    NativeTypeFactory<R, A> factory = Cast.unchecked(type.getNativeTypeFactory());
    image.setLinkedType(factory.createLinkedType(image));
    return image;
  }

  <R extends NativeType<R>> Img<R> lazy(R type, int[] cellSize) {
    if (after.raster().isSequential()) {
      throw ScalingException.unsupported(
          "Error diffusion cannot be lazy, as each pixel depends on all before it: use apply, or"
              + " method=ordered.");
    }
    LazyCells cells = new LazyCells(after.raster(), layout, coding, cellSize);
    return new LazyImg<>(cells.grid, type, cells, coding.encode(Pixels.allocate(after.type(), 1)));
  }
}
