package pantograph.pyramid;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.Words;

/** Sums of whole numbers, which are stored as means that are rounded half up. */
final class BlockSums implements BlockTotals {
  /** Two colors each on the way in, and one on the way out. */
  private long[] words = {};

  @Override
  public void addPixels(Row row, int count, long[][] cells) {
    Pixels pixels = row.pixels();
    if (pixels.type() == PixelType.GRAY8) {
      add(pixels.bytes(), row.offset(), count, cells[0]);
    } else if (pixels.type() == PixelType.GRAY16) {
      add(pixels.shorts(), row.offset(), count, cells[0]);
    } else {
      words = words.length < cells[0].length ? new long[cells[0].length] : words;
      Words.load(pixels, row.offset(), count, words);
      for (int c = 0; c < cells.length; c++) {
        addChannel(words, 16 - 8 * c, cells[c]);
      }
    }
  }

  private static void add(byte[] in, int offset, int count, long[] sums) {
    for (int i = 0; i < count / 2; i++) {
      sums[i] += (in[offset + 2 * i] & 0xff) + (in[offset + 2 * i + 1] & 0xff);
    }
    if (count % 2 == 1) {
      sums[count / 2] += in[offset + count - 1] & 0xff;
    }
  }

  private static void add(short[] in, int offset, int count, long[] sums) {
    for (int i = 0; i < count / 2; i++) {
      sums[i] += (in[offset + 2 * i] & 0xffff) + (in[offset + 2 * i + 1] & 0xffff);
    }
    if (count % 2 == 1) {
      sums[count / 2] += in[offset + count - 1] & 0xffff;
    }
  }

  private static void addChannel(long[] pairs, int shift, long[] sums) {
    int upperShift = Integer.SIZE + shift;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (pairs[i] >>> shift & 0xff) + (pairs[i] >>> upperShift & 0xff);
    }
  }

  @Override
  public void addCells(long[] finer, long[] cells) {
    for (int i = 0; i < finer.length / 2; i++) {
      cells[i] += finer[2 * i] + finer[2 * i + 1];
    }
    if (finer.length % 2 == 1) {
      cells[finer.length / 2] += finer[finer.length - 1];
    }
  }

  @Override
  public void store(long[][] cells, int from, int to, long pixels, Pixels into) {
    // Only blocks at an edge need a division.
    int shift = Long.bitCount(pixels) == 1 ? Long.numberOfTrailingZeros(pixels) : -1;
    long[] first = cells[0];
    if (into.type() == PixelType.GRAY8) {
      byte[] out = into.bytes();
      for (int i = from; i < to; i++) {
        out[i] = (byte) mean(first[i], pixels, shift);
      }
    } else if (into.type() == PixelType.GRAY16) {
      short[] out = into.shorts();
      for (int i = from; i < to; i++) {
        out[i] = (short) mean(first[i], pixels, shift);
      }
    } else {
      for (long[] channel : cells) {
        shiftIn(channel, from, to, pixels, shift, words);
      }
      int[] out = into.ints();
      for (int i = from; i < to; i++) {
        out[i] = PixelType.OPAQUE | (int) words[i];
      }
    }
  }

  private static void shiftIn(
      long[] sums, int from, int to, long pixels, int shift, long[] colors) {
    if (shift < 0) {
      for (int i = from; i < to; i++) {
        colors[i] = colors[i] << 8 | mean(sums[i], pixels, shift);
      }
      return;
    }
    long half = pixels / 2;
    for (int i = from; i < to; i++) {
      colors[i] = colors[i] << 8 | (sums[i] + half) >>> shift;
    }
  }

  private static int mean(long sum, long pixels, int shift) {
    long raised = sum + (pixels >> 1);
    return (int) (shift >= 0 ? raised >> shift : raised / pixels);
  }
}
