package pantograph.imglib;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import net.imglib2.Dimensions;
import net.imglib2.FinalDimensions;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import pantograph.kernel.Monitor;
import pantograph.picture.Grid;
import pantograph.picture.References;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.family.Chain;

/**
 * Steps for ImgLib2 images of any storage. It is immutable, and may be used from any thread.
 *
 * <p>Dimensions 0 and 1 are X and Y, and dimension 2 is Z unless {@link #withZ} names another. The
 * others are never mixed. A result has its minimum at 0, and its corner on the source's corner. A
 * request that is refused throws a {@link ScalingException} that names the cause.
 */
public final class ImgScaler {
  final List<Step> steps;
  final int zDimension;
  final Monitor monitor;

  /** The size that {@code like} stands for, or null. */
  private final Dimensions reference;

  private ImgScaler(List<Step> steps, int zDimension, Monitor monitor, Dimensions reference) {
    this.reference = reference;
    this.steps = steps;
    this.zDimension = zDimension;
    this.monitor = monitor;
  }

  /** From steps such as {@code "area factor=4 zfactor=2"}. */
  public static ImgScaler of(String steps) {
    return new ImgScaler(Steps.parse(steps), 2, Monitor.NONE, null);
  }

  public static ImgScaler of(Step... steps) {
    return new ImgScaler(Arrays.asList(steps.clone()), 2, Monitor.NONE, null);
  }

  /** With Z in another dimension, such as 3 for X, Y, channel, Z, time. */
  public ImgScaler withZ(int dimension) {
    if (dimension < 2) {
      throw new ScalingException("Z must be dimension 2 or higher, not " + dimension + ".");
    }
    return new ImgScaler(steps, dimension, monitor, reference);
  }

  /**
   * Onto the grid of another image, as the key {@code like} does; the first step gets that key if
   * none has it. Neither image has a pixel size, so their edges lie on each other, or their corners
   * where {@code scale}, {@code x}, {@code y} or {@code z} states the factor.
   */
  public ImgScaler like(Dimensions image) {
    return new ImgScaler(
        Chain.withLike(steps, ""),
        zDimension,
        monitor,
        new FinalDimensions(image.dimensionsAsLongArray()));
  }

  /**
   * With a listener for {@link #apply}, which any thread may tell the share that is done, from 0 to
   * 1. Once it returns false, the work ends with a {@code CancellationException}.
   */
  public ImgScaler withProgress(DoublePredicate listener) {
    return new ImgScaler(steps, zDimension, listener::test, reference);
  }

  /** Computes a result that has the source's type. */
  public <T extends NativeType<T>> Img<T> apply(RandomAccessibleInterval<T> source) {
    return apply(source, source.getType());
  }

  /** Computes a result of another type, such as the {@code FloatType} of sums. */
  public <T extends NativeType<T>, R extends NativeType<R>> Img<R> apply(
      RandomAccessibleInterval<T> source, R resultType) {
    return new ImgScaling(source, this, resultType).compute(resultType);
  }

  /**
   * A read-only result of the source's type, whose cells are computed when they are read and kept
   * while memory allows. The source must not change while it is in use.
   *
   * @param cellSize by dimension; one that is left out is 256 in X and Y, and else 1
   */
  public <T extends NativeType<T>> Img<T> lazy(
      RandomAccessibleInterval<T> source, int... cellSize) {
    return lazy(source, source.getType(), cellSize);
  }

  /** A lazy result of another type. */
  public <T extends NativeType<T>, R extends NativeType<R>> Img<R> lazy(
      RandomAccessibleInterval<T> source, R resultType, int... cellSize) {
    return new ImgScaling(source, withProgress(share -> true), resultType)
        .lazy(resultType, cellSize);
  }

  References references() {
    return name -> {
      if (reference == null) {
        throw Keys.LIKE.refusal("cannot name an ImgLib2 image: pass it to the method like.");
      }
      ImgLayout sizes = ImgLayout.of(reference, zDimension);
      return Grid.UNCALIBRATED.sized(sizes.width(), sizes.height(), sizes.depth());
    };
  }
}
