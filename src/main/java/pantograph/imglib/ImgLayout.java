package pantograph.imglib;

import java.util.Arrays;
import net.imglib2.Dimensions;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** Where the planes of a raster lie in the dimensions of an ImgLib2 image. */
final class ImgLayout {
  private final long[] dimensions;

  /** The dimensions after X and Y, from the fastest in a raster's plane numbers to the slowest. */
  private final int[] order;

  private ImgLayout(long[] dimensions, int[] order) {
    this.dimensions = dimensions;
    this.order = order;
  }

  static ImgLayout of(Dimensions source, int zDimension) {
    long[] dimensions = source.dimensionsAsLongArray();
    if (zDimension > 2 && zDimension >= dimensions.length) {
      throw new ScalingException(
          String.format(
              "Z cannot be dimension %s of an image that has %s.", zDimension, dimensions.length));
    }
    requireSupported(dimensions);
    int[] order = new int[Math.max(0, dimensions.length - 2)];
    Arrays.setAll(order, i -> i == 0 ? zDimension : i + 1 < zDimension ? i + 1 : i + 2);
    return new ImgLayout(dimensions, order);
  }

  private static void requireSupported(long[] dimensions) {
    if (Arrays.stream(dimensions).min().orElse(0) < 1) {
      throw new ScalingException("The image has no pixels.");
    }
    double planes = Arrays.stream(dimensions).skip(2).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (planes > Integer.MAX_VALUE
        || Arrays.stream(dimensions).anyMatch(size -> size > Integer.MAX_VALUE)) {
      throw ScalingException.tooLarge(
          String.format(
              "The image is %s, and its width, height and number of planes can each be at most"
                  + " %s.",
              Arrays.toString(dimensions), Integer.MAX_VALUE));
    }
  }

  /** The layout of a result. Colors that were split into channels are a new last dimension. */
  ImgLayout ofResult(Picture result) {
    if (dimensions.length == 1 && (result.height() > 1 || result.channels() > 1)) {
      throw ScalingException.unsupported(
          "The image has one dimension, and the result would have more: scale it with x or"
              + " xfactor, and do not sum colors.");
    }
    long[] sizes = dimensions.clone();
    for (int d = 0; d < Math.min(2, sizes.length); d++) {
      sizes[d] = d == 0 ? result.width() : result.height();
    }
    if (order.length > 0) {
      sizes[order[0]] = result.depth();
    }
    if (result.channels() == 1) {
      return new ImgLayout(sizes, order);
    }
    long[] withColors = Arrays.copyOf(sizes, sizes.length + 1);
    withColors[sizes.length] = result.channels();
    int afterZ = Math.min(1, order.length);
    int[] newOrder = new int[order.length + 1];
    Arrays.setAll(newOrder, i -> i == afterZ ? sizes.length : order[i < afterZ ? i : i - 1]);
    return new ImgLayout(withColors, newOrder);
  }

  long[] dimensions() {
    return dimensions.clone();
  }

  int width() {
    return (int) dimensions[0];
  }

  int height() {
    return dimensions.length > 1 ? (int) dimensions[1] : 1;
  }

  int depth() {
    return order.length > 0 ? (int) dimensions[order[0]] : 1;
  }

  int stacks() {
    return (int)
        Arrays.stream(order).skip(1).mapToLong(d -> dimensions[d]).reduce(1, (a, b) -> a * b);
  }

  /** Sets the coordinates after X and Y to those of a raster's plane. */
  void locate(int planeNumber, long[] position) {
    long rest = planeNumber;
    for (int d : order) {
      position[d] = rest % dimensions[d];
      rest /= dimensions[d];
    }
  }

  /** The raster's number of the image's {@code index}th plane. */
  int planeNumber(int index) {
    return planeNumber(index, new long[dimensions.length], dimensions);
  }

  /** The raster's number of the {@code index}th plane of a block. */
  int planeNumber(int index, long[] min, long[] size) {
    long[] position = min.clone();
    long rest = index;
    for (int d = 2; d < position.length; d++) {
      position[d] += rest % size[d];
      rest /= size[d];
    }
    long number = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      number = number * dimensions[order[i]] + position[order[i]];
    }
    return (int) number;
  }
}
