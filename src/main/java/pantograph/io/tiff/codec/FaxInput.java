package pantograph.io.tiff.codec;

import java.util.Arrays;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/**
 * Decodes CCITT group 3 and group 4 to whole rows of bits, in which black is 1. It stops at the
 * first broken code, where other readers guess at the rest of the page.
 *
 * <p>A row is held as its changes: the columns at which the color flips, beginning with white.
 */
public final class FaxInput extends BlockInput {
  private static final int END_OF_LINE_ZEROS = 11;

  /** The changes of a row end with this many copies of the width, so searches need no bounds. */
  private static final int SENTINELS = 4;

  private final byte[] data;
  private final TiffCompression compression;
  private final boolean hasRowFlags;
  private final int width;
  private int rowsLeft;
  private int position;

  /** The next bits, from the highest on. */
  private long bits;

  private int bitCount;
  private int[] above;
  private int[] changes;
  private int count;

  /** {@code group3Options} is the value of that tag. */
  public FaxInput(
      byte[] data, TiffCompression compression, int group3Options, int width, int rows) {
    this.data = data;
    this.compression = compression;
    this.hasRowFlags = (group3Options & 1) != 0;
    this.width = width;
    this.rowsLeft = rows;
    // Each change takes at least one bit.
    int most = (int) Math.min(width + 2L, 8L * data.length) + 2 * SENTINELS;
    this.above = new int[most];
    this.changes = new int[most];
    Arrays.fill(above, 0, SENTINELS, width);
  }

  /** Delivers as many whole rows as fit, into bytes that are 0. */
  @Override
  public int read(byte[] into, int offset, int length) {
    int stride = (width + 7) / 8;
    int rows = Math.min(rowsLeft, length / stride);
    for (int y = 0; y < rows; y++) {
      decodeRow();
      paint(into, offset + y * stride);
      int[] done = changes;
      changes = above;
      above = done;
    }
    rowsLeft -= rows;
    return rows == 0 ? -1 : rows * stride;
  }

  private void decodeRow() {
    count = 0;
    if (compression == TiffCompression.GROUP_4
        || (compression == TiffCompression.GROUP_3 && startRow())) {
      decodeDifferences();
    } else {
      for (int x = 0; x < width; ) {
        x = change(x + run(count & 1));
      }
    }
    if (compression == TiffCompression.HUFFMAN_RUNS) {
      skip(bitCount & 7);
    }
    if (8L * position - bitCount > 8L * data.length) {
      throw broken();
    }
    Arrays.fill(changes, count, count + SENTINELS, width);
  }

  /** Passes over end-of-line codes, and tells whether the row is coded against the one above. */
  private boolean startRow() {
    boolean differences = false;
    while (peek(END_OF_LINE_ZEROS) == 0) {
      while (peek(1) == 0) {
        skip(1);
        if (position > data.length + Long.BYTES) {
          throw broken();
        }
      }
      skip(1);
      if (hasRowFlags) {
        differences = peek(1) == 0;
        skip(1);
      }
    }
    return differences;
  }

  /** In the words of T.4, {@code x} is a0, and {@code above[b]} is b1. */
  private void decodeDifferences() {
    int b = 0;
    for (int x = -1; x < width; ) {
      while (above[b] <= x) {
        b += 2;
      }
      int code = peek(7);
      if (code >= 0b1000000) {
        skip(1);
        x = change(above[b++]);
      } else if (code >> 4 == 0b001) {
        skip(3);
        x = change(Math.max(0, x) + run(count & 1));
        x = change(x + run(count & 1));
      } else if (code >> 3 == 0b0001) {
        skip(4);
        x = above[b + 1];
      } else {
        int next = above[b] + verticalShift(code);
        if (next < Math.max(0, x)) {
          throw broken();
        }
        x = change(next);
        b = b == 0 ? 1 : b - 1;
      }
    }
  }

  private int verticalShift(int code) {
    if (code < 0b0000010) {
      throw broken();
    }
    int distance = code >= 0b0100000 ? 1 : code >= 0b0000100 ? 2 : 3;
    int length = distance == 1 ? 3 : distance + 4;
    skip(length);
    return (code >> (7 - length) & 1) != 0 ? distance : -distance;
  }

  private int change(int x) {
    if (x > width || count + SENTINELS >= changes.length) {
      throw broken();
    }
    changes[count++] = x;
    return x;
  }

  private int run(int color) {
    for (int total = 0; total <= width; ) {
      int entry = FaxCodes.RUNS[color << FaxCodes.MAX_BITS | peek(FaxCodes.MAX_BITS)];
      if (entry == 0) {
        break;
      }
      skip(entry & 0xf);
      total += entry >> 4;
      if (entry >> 4 < FaxCodes.STEP) {
        return total;
      }
    }
    throw broken();
  }

  /** Beyond the end of the data, all bits are 0. */
  private int peek(int length) {
    if (bitCount < length) {
      for (; bitCount <= 56; bitCount += 8, position++) {
        bits |= (position < data.length ? data[position] & 0xffL : 0) << (56 - bitCount);
      }
    }
    return (int) (bits >>> (64 - length));
  }

  private void skip(int length) {
    bits <<= length;
    bitCount -= length;
  }

  private void paint(byte[] row, int offset) {
    for (int i = 0; i < count; i += 2) {
      int from = changes[i];
      int last = changes[i + 1] - 1;
      if (from <= last) {
        int mask = 0xff >> (from & 7);
        for (int k = from >> 3; k < last >> 3; k++, mask = 0xff) {
          row[offset + k] = (byte) (row[offset + k] | mask);
        }
        row[offset + (last >> 3)] |= (byte) (mask & 0xff80 >> (last & 7));
      }
    }
  }

  private static ScalingException broken() {
    return Failures.damaged("its fax data (CCITT group 3 or 4) has a broken code");
  }
}
