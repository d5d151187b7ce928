package pantograph.step.size;

import java.util.function.Supplier;
import pantograph.kernel.work.Memory;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** Whether a result fits in the memory that is free. */
public final class Heap {

  private Heap() {}

  /** The memory that all planes of a picture take. */
  public static double bytes(Picture picture) {
    return planeBytes(picture) * picture.planes();
  }

  public static double planeBytes(Picture picture) {
    return (double) picture.width() * picture.height() * picture.type().bytesPerPixel();
  }

  /** Each thread keeps a row of the source's tiles in use, so a wide source gets fewer threads. */
  public static int threadsThatFit(Picture picture, int wanted) {
    long room = Memory.READERS.bytes();
    return (int)
        Math.max(1, Math.min(wanted, room / Math.max(1, picture.access().bytesPerReader())));
  }

  public static boolean hasRoomFor(double bytes) {
    if (bytes > Memory.free() && bytes < Memory.heap()) {
      System.gc();
    }
    return bytes <= Memory.free();
  }

  /** Refuses a result of which {@code bytes} are needed at once, unless they are free. */
  public static void require(Picture result, double bytes) {
    if (!hasRoomFor(bytes)) {
      throw ScalingException.outOfMemory(
          String.format(
              "The result, %s, needs %s and only %s of memory is free.",
              size(result), Wording.bytes(bytes), Wording.bytes(Memory.free())));
    }
  }

  /**
   * Turns running out of memory into a refusal. Checking beforehand is not enough, since free
   * memory can be scattered or taken by another thread.
   */
  public static <T> T guarded(Picture result, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      String hint =
          result.grid().z().pitch() > 1
              ? " The source planes under one result slice must fit in memory together."
              : "";
      throw new ScalingException(
          ScalingException.Kind.OUT_OF_MEMORY,
          null,
          "There is not enough free memory to compute the result, " + size(result) + "." + hint,
          e);
    }
  }

  private static String size(Picture picture) {
    String plane = picture.width() + " x " + picture.height() + " pixels";
    return picture.planes() == 1 ? plane : picture.planes() + " planes of " + plane;
  }
}
