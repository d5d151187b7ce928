package pantograph.image;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A virtual stack that counts how often each plane is read. */
final class CountingStack extends VirtualStack {
  private final IntFunction<ImageProcessor> planes;
  private final int[] reads;

  CountingStack(int width, int height, int size, IntFunction<ImageProcessor> planes) {
    super(width, height);
    this.planes = planes;
    this.reads = new int[size];
  }

  /** An image of this stack, for which nothing counts as read yet. */
  ImagePlus image(int channels, int frames) {
    ImagePlus image = new ImagePlus("virtual", this);
    image.setDimensions(channels, reads.length / channels / frames, frames);
    Arrays.fill(reads, 0);
    return image;
  }

  synchronized int mostReads() {
    return Arrays.stream(reads).max().orElseThrow();
  }

  synchronized int totalReads() {
    return Arrays.stream(reads).sum();
  }

  @Override
  public synchronized ImageProcessor getProcessor(int n) {
    reads[n - 1]++;
    return planes.apply(n);
  }

  @Override
  public int getSize() {
    return reads.length;
  }

  @Override
  public String getSliceLabel(int n) {
    return "plane " + n;
  }
}
