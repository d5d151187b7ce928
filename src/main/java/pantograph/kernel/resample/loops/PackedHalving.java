package pantograph.kernel.resample.loops;

import pantograph.kernel.PixelType;

/** Means of 2x2 blocks of pixels that are packed in longs, in loops that HotSpot vectorizes. */
final class PackedHalving {
  private static final long LOW_BYTES = 0x00ff00ff00ff00ffL;
  private static final long LOW_SHORTS = 0x0000ffff0000ffffL;
  private static final long GREENS = 0x0000ff000000ff00L;

  private PackedHalving() {}

  /** Leaves the result pixels, rounded half up, in the low half of each long of the upper row. */
  static void halve(PixelType type, long[] upper, long[] lower, int count) {
    if (type == PixelType.RGB) {
      colors(upper, lower, count);
    } else if (type == PixelType.GRAY16) {
      shorts(upper, lower, count);
    } else {
      bytes(upper, lower, count);
      closeGaps(upper, count);
    }
  }

  private static void colors(long[] upper, long[] lower, int count) {
    for (int i = 0; i < count; i++) {
      long a = upper[i];
      long b = lower[i];
      long redBlue = (a & LOW_BYTES) + (b & LOW_BYTES);
      long green = (a & GREENS) + (b & GREENS);
      redBlue = (redBlue + (redBlue >>> 32) + 0x20002) & 0x3fc03fc;
      green = (green + (green >>> 32) + 0x200) & 0x3fc00;
      upper[i] = (redBlue | green) >>> 2 | PixelType.OPAQUE;
    }
  }

  private static void shorts(long[] upper, long[] lower, int count) {
    for (int i = 0; i < count; i++) {
      long a = upper[i];
      long b = lower[i];
      long sums =
          (a & LOW_SHORTS) + (b & LOW_SHORTS) + (a >>> 16 & LOW_SHORTS) + (b >>> 16 & LOW_SHORTS);
      long means = (sums + 0x0000000200000002L) >>> 2 & LOW_SHORTS;
      upper[i] = means | means >>> 16;
    }
  }

  private static void bytes(long[] upper, long[] lower, int count) {
    for (int i = 0; i < count; i++) {
      long a = upper[i];
      long b = lower[i];
      long sums = (a & LOW_BYTES) + (b & LOW_BYTES) + (a >>> 8 & LOW_BYTES) + (b >>> 8 & LOW_BYTES);
      upper[i] = (sums + 0x0002000200020002L) >>> 2 & LOW_BYTES;
    }
  }

  /** Moves bytes 0, 2, 4 and 6 of each long together. */
  private static void closeGaps(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      long pairs = (words[i] | words[i] >>> 8) & LOW_SHORTS;
      words[i] = pairs | pairs >>> 16;
    }
  }
}
