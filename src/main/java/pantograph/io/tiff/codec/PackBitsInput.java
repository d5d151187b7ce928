package pantograph.io.tiff.codec;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Decodes PackBits: runs of one repeated byte, and runs of bytes that stand for themselves. */
final class PackBitsInput extends BlockInput {
  private static final int NO_OPERATION = 128;

  private final InputStream stored;
  private int remaining;

  /** The byte of the current run, or -1 in a run of literal bytes. */
  private int repeated;

  PackBitsInput(InputStream stored) {
    this.stored = stored;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (remaining == 0) {
      int header = stored.read();
      repeated = header > NO_OPERATION ? stored.read() : -1;
      if (header < 0 || (header > NO_OPERATION && repeated < 0)) {
        return -1;
      }
      remaining = header < NO_OPERATION ? header + 1 : header > NO_OPERATION ? 257 - header : 0;
    }
    int count = Math.min(length, remaining);
    if (repeated < 0) {
      count = stored.read(into, offset, count);
    } else {
      Arrays.fill(into, offset, offset + count, (byte) repeated);
    }
    remaining -= Math.max(0, count);
    return count;
  }
}
