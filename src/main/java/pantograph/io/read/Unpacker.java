package pantograph.io.read;

import pantograph.kernel.Pixels;

/** Turns a run of stored pixels into a raster's pixels. It has no state, as threads share it. */
@FunctionalInterface
public interface Unpacker {
  /**
   * Unpacks {@code count} pixels from column {@code x} on. The row's column 0 is, or would be, at
   * index {@code rowStart}, which may be negative.
   */
  void unpack(byte[] bytes, int rowStart, int x, int count, Pixels into, int offset);
}
