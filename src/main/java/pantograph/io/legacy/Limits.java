package pantograph.io.legacy;

import pantograph.kernel.Pixels;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** What a file's header may claim. */
final class Limits {
  static final int MAX_PLANES = 1 << 24;

  private Limits() {}

  /** The memory that decoding one plane takes: the decoder's copy, and ImageJ's. */
  static double toDecode(long width, long height, int samples, int bits) {
    double samplesAsStored = samples * bits / 8.0;
    double samplesInImageJ = samples == 1 ? (bits + 7) / 8 : (samples + 1) * ((bits + 7) / 8);
    return toHold(width, height, samples, samplesAsStored + samplesInImageJ);
  }

  /** The memory for a plane. One that no array or not the whole heap could hold is refused. */
  static double toHold(long width, long height, int samples, double bytesPerPixel) {
    String claim = "The file's header gives a size of " + width + " x " + height + " pixels";
    if (width < 1 || height < 1 || samples < 1) {
      throw new ScalingException(claim + ", which is no image.");
    }
    if ((double) width * height * samples > Pixels.MAX_LENGTH) {
      throw new ScalingException(
          claim + ", and one plane can hold at most " + Pixels.MAX_LENGTH / samples + ".");
    }
    return requireHeap(claim, bytesPerPixel * width * height);
  }

  static double requireHeap(String claim, double bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new ScalingException(
          claim
              + ", which needs "
              + Wording.bytes(bytes)
              + " to read, and Java's heap is "
              + Wording.bytes((double) heap)
              + ".");
    }
    return bytes;
  }

  static int planes(double count) {
    if (count > MAX_PLANES) {
      throw new ScalingException("The file has more than " + MAX_PLANES + " planes, the limit.");
    }
    return (int) count;
  }
}
