package pantograph.kernel.binary;

import java.util.Arrays;
import pantograph.kernel.Pixels;
import pantograph.kernel.Words;

/**
 * Counts 2x2 or 3x3 blocks by table: the bits of two blocks in two rows index their two grays.
 * Three rows are first added column by column, which leaves a row of ones and a row of twos.
 */
final class TableCounter implements BlockCounter {
  private final int blocks;
  private final int side;
  private final char[] pairs;
  private final long[] grays;

  TableCounter(int blocks, int side, byte[] grayOfCount) {
    this.blocks = blocks;
    this.side = side;
    this.grays = new long[8 * Bitmap.wordsFor(blocks)];
    this.pairs = new char[1 << (4 * side)];
    int field = (1 << side) - 1;
    for (int index = 0; index < pairs.length; index++) {
      int twos = index >>> (2 * side);
      int left = Integer.bitCount(index & field) + (side - 1) * Integer.bitCount(twos & field);
      int right =
          Integer.bitCount(index & field << side) + (side - 1) * Integer.bitCount(twos >>> side);
      pairs[index] = (char) ((grayOfCount[left] & 0xff) | grayOfCount[right] << 8);
    }
  }

  @Override
  public void count(Bitmap bitmap, int top, byte[] into, int offset) {
    Arrays.fill(grays, -1);
    if (side == 2) {
      countTwos(bitmap.words, top * bitmap.stride, bitmap.stride);
    } else {
      countThrees(bitmap.words, top * bitmap.stride, bitmap.stride);
    }
    Words.store(grays, Pixels.of(into), offset, blocks);
  }

  /** One word of each row holds 32 blocks. */
  private void countTwos(long[] in, int row, int stride) {
    for (int i = 0; i < grays.length / 4; i++) {
      long upper = in[row + i];
      long lower = in[row + stride + i];
      if ((upper | lower) == 0) {
        continue;
      }
      sixteen(upper, lower, 4, 0x0f0f0f0fL, 4 * i);
      sixteen(upper >>> 32, lower >>> 32, 4, 0x0f0f0f0fL, 4 * i + 2);
    }
  }

  /** Three words of each row hold 64 blocks. */
  private void countThrees(long[] in, int row, int stride) {
    long mask = 0x03f03f03f03fL;
    for (int i = 0; i < grays.length / 8; i++) {
      int k = row + 3 * i;
      if (isWhite(in, k) && isWhite(in, k + stride) && isWhite(in, k + 2 * stride)) {
        continue;
      }
      long ones = ones(in, k, stride);
      long twos = twos(in, k, stride);
      sixteen(ones, twos, 6, mask, 8 * i);
      long nextOnes = ones(in, k + 1, stride);
      long nextTwos = twos(in, k + 1, stride);
      sixteen(ones >>> 48 | nextOnes << 16, twos >>> 48 | nextTwos << 16, 6, mask, 8 * i + 2);
      ones = ones(in, k + 2, stride);
      twos = twos(in, k + 2, stride);
      sixteen(nextOnes >>> 32 | ones << 32, nextTwos >>> 32 | twos << 32, 6, mask, 8 * i + 4);
      sixteen(ones >>> 16, twos >>> 16, 6, mask, 8 * i + 6);
    }
  }

  private static boolean isWhite(long[] in, int index) {
    return (in[index] | in[index + 1] | in[index + 2]) == 0;
  }

  private static long ones(long[] in, int index, int stride) {
    return in[index] ^ in[index + stride] ^ in[index + 2 * stride];
  }

  private static long twos(long[] in, int index, int stride) {
    long upper = in[index];
    long middle = in[index + stride];
    return (upper & middle) | ((upper ^ middle) & in[index + 2 * stride]);
  }

  /** Writes 16 grays. A pair of blocks is {@code bits} wide, and the mask has every other pair. */
  private void sixteen(long ones, long twos, int bits, long mask, int to) {
    long even = (ones & mask) | (twos & mask) << bits;
    long odd = (ones >>> bits & mask) | (twos & mask << bits);
    grays[to] = eight((int) even, (int) odd, 2 * bits);
    grays[to + 1] = eight((int) (even >>> (4 * bits)), (int) (odd >>> (4 * bits)), 2 * bits);
  }

  private long eight(int even, int odd, int indexBits) {
    char[] table = pairs;
    // Masking with the length lets the compiler drop the bounds checks.
    int last = table.length - 1;
    return table[even & last]
        | (long) table[odd & last] << 16
        | (long) table[even >>> indexBits & last] << 32
        | (long) table[odd >>> indexBits & last] << 48;
  }
}
