package pantograph.kernel.binary;

import java.util.Arrays;
import pantograph.kernel.Pixels;
import pantograph.kernel.Words;

/**
 * Counts blocks of any small size. A block is cut into equal strips of at most 8 columns, and each
 * strip is counted in a byte of its own, eight to a word.
 */
final class LaneCounter implements BlockCounter {
  private final int blocks;
  private final int blockHeight;
  private final int stripWidth;
  private final int stripsPerBlock;
  private final byte[] grays;
  private final long[] sums;
  private final byte[] counts;

  LaneCounter(int blocks, int blockWidth, int blockHeight, byte[] grays) {
    int strip = 8;
    while (blockWidth % strip != 0) {
      strip--;
    }
    this.blocks = blocks;
    this.blockHeight = blockHeight;
    this.stripWidth = strip;
    this.stripsPerBlock = blockWidth / strip;
    this.grays = grays;
    this.counts = new byte[blocks * stripsPerBlock];
    this.sums = new long[Words.longsFor(counts.length)];
  }

  @Override
  public void count(Bitmap bitmap, int top, byte[] into, int offset) {
    Arrays.fill(sums, 0);
    for (int y = top; y < top + blockHeight; y++) {
      if (stripWidth == 8) {
        addBytes(bitmap.words, y * bitmap.stride);
      } else {
        addStrips(bitmap.words, y * bitmap.stride);
      }
    }
    Words.store(sums, Pixels.of(counts), 0, counts.length);
    if (stripsPerBlock == 1) {
      for (int i = 0; i < blocks; i++) {
        into[offset + i] = grays[counts[i] & 0xff];
      }
      return;
    }
    for (int i = 0; i < blocks; i++) {
      int black = 0;
      for (int k = 0; k < stripsPerBlock; k++) {
        black += counts[i * stripsPerBlock + k] & 0xff;
      }
      into[offset + i] = grays[black];
    }
  }

  private void addBytes(long[] in, int row) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += Bits.countInBytes(in[row + i]);
    }
  }

  /** Spreads eight strips over a word by halves, quarters and bytes before it counts them. */
  private void addStrips(long[] in, int row) {
    int gap = 8 - stripWidth;
    long four = (1L << (4 * stripWidth)) - 1;
    long two = ((1L << (2 * stripWidth)) - 1) * 0x0000000100000001L;
    long one = ((1L << stripWidth) - 1) * 0x0001000100010001L;
    for (int i = 0; i < sums.length; i++) {
      long strips = Bits.window(in, row, 8 * stripWidth * i);
      if (strips == 0) {
        continue;
      }
      strips = (strips & four) | (strips << (4 * gap) & four << 32);
      strips = (strips & two) | (strips << (2 * gap) & two << 16);
      strips = (strips & one) | (strips << gap & one << 8);
      sums[i] += Bits.countInBytes(strips);
    }
  }
}
