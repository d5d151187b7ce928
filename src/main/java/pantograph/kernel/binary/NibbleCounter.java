package pantograph.kernel.binary;

import java.util.Arrays;

/** Counts blocks of four columns where they lie: the even and the odd ones of a word, in bytes. */
final class NibbleCounter implements BlockCounter {
  private final int blocks;
  private final int blockHeight;
  private final byte[] grayOfCount = new byte[256];
  private final byte[] grays;

  NibbleCounter(int blocks, int blockHeight, byte[] table) {
    this.blocks = blocks;
    this.blockHeight = blockHeight;
    this.grays = new byte[16 * Bitmap.wordsFor(4 * blocks)];
    System.arraycopy(table, 0, grayOfCount, 0, table.length);
  }

  @Override
  public void count(Bitmap bitmap, int top, byte[] into, int offset) {
    long[] words = bitmap.words;
    int stride = bitmap.stride;
    Arrays.fill(grays, grayOfCount[0]);
    for (int i = 0; i < grays.length / 16; i++) {
      long even = 0;
      long odd = 0;
      for (int k = top * stride + i, end = k + blockHeight * stride; k != end; k += stride) {
        long counts = Bits.countInNibbles(words[k]);
        even += counts & Bits.LOW_NIBBLES;
        odd += counts >>> 4 & Bits.LOW_NIBBLES;
      }
      if ((even | odd) != 0) {
        shade((int) even, (int) odd, 16 * i);
        shade((int) (even >>> 32), (int) (odd >>> 32), 16 * i + 8);
      }
    }
    System.arraycopy(grays, 0, into, offset, blocks);
  }

  private void shade(int even, int odd, int to) {
    for (int k = 0; k < 4; k++) {
      grays[to + 2 * k] = grayOfCount[even >>> (8 * k) & 0xff];
      grays[to + 2 * k + 1] = grayOfCount[odd >>> (8 * k) & 0xff];
    }
  }
}
