package pantograph.io.common;

import pantograph.kernel.Pixels;
import pantograph.kernel.work.Memory;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** What a file's header may claim. Readers check it before they allocate anything. */
public final class Limits {
  /** The way out when memory is short, for the command line and for ImageJ. */
  public static final String MORE_HEAP =
      "Give Java a larger heap, as with JAVA_OPTS=-Xmx8g or Edit > Options > Memory & Threads.";

  public static final int MAX_PLANES = 1 << 24;
  public static final int MAX_SIDE = 1 << 24;

  private Limits() {}

  public static void requireSize(long width, long height) {
    if (width < 1 || height < 1) {
      throw Failures.damaged("its header gives a size of " + width + " x " + height + " pixels");
    }
    if (Math.max(width, height) > MAX_SIDE) {
      throw ScalingException.tooLarge(
          String.format(
              "The file's header gives a size of %s x %s pixels, and a side can have at most %s.",
              width, height, MAX_SIDE));
    }
  }

  public static int planes(double count) {
    if (count > MAX_PLANES) {
      throw ScalingException.tooLarge(
          "The file has more than " + MAX_PLANES + " planes, which is the limit.");
    }
    return (int) count;
  }

  /**
   * The length of one array for {@code what}, such as "A JPEG of 9 x 9 pixels is decoded whole".
   */
  public static int arrayLength(String what, double bytes) {
    if (bytes > Pixels.MAX_LENGTH) {
      throw ScalingException.tooLarge(
          what
              + ", which needs "
              + Wording.bytes(bytes)
              + " in one piece, and the limit is 2 GB. Save it as a TIFF with small tiles.");
    }
    requireHeap(what, bytes);
    return (int) bytes;
  }

  public static void requireHeap(String what, double bytes) {
    long heap = Memory.heap();
    if (bytes > heap) {
      throw ScalingException.outOfMemory(
          String.format(
              "%s, which needs %s of memory, and Java's heap is %s. %s",
              what, Wording.bytes(bytes), Wording.bytes((double) heap), MORE_HEAP));
    }
  }
}
