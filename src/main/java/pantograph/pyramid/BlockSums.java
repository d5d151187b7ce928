package pantograph.pyramid;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;

/** Sums of whole numbers, which are stored as means that are rounded half up. */
final class BlockSums implements BlockTotals {
  private static final int RED_AND_BLUE = 0xff00ff;

  @Override
  public void addPixels(Row row, int count, long[][] cells) {
    Pixels pixels = row.pixels();
    if (pixels.type() == PixelType.GRAY8) {
      add(pixels.bytes(), row.offset(), count, cells[0]);
    } else if (pixels.type() == PixelType.GRAY16) {
      add(pixels.shorts(), row.offset(), count, cells[0]);
    } else {
      add(pixels.ints(), row.offset(), count, cells[0], cells[1], cells[2]);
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

  private static void add(int[] in, int offset, int count, long[] red, long[] green, long[] blue) {
    for (int i = 0; i < count / 2; i++) {
      int a = in[offset + 2 * i];
      int b = in[offset + 2 * i + 1];
      int redAndBlue = (a & RED_AND_BLUE) + (b & RED_AND_BLUE);
      red[i] += redAndBlue >> 16;
      green[i] += ((a & 0xff00) + (b & 0xff00)) >> 8;
      blue[i] += redAndBlue & 0xffff;
    }
    if (count % 2 == 1) {
      int last = in[offset + count - 1];
      red[count / 2] += last >> 16 & 0xff;
      green[count / 2] += last >> 8 & 0xff;
      blue[count / 2] += last & 0xff;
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
      int[] out = into.ints();
      long[] green = cells[1];
      long[] blue = cells[2];
      for (int i = from; i < to; i++) {
        out[i] =
            PixelType.OPAQUE
                | mean(first[i], pixels, shift) << 16
                | mean(green[i], pixels, shift) << 8
                | mean(blue[i], pixels, shift);
      }
    }
  }

  private static int mean(long sum, long pixels, int shift) {
    long raised = sum + (pixels >> 1);
    return (int) (shift >= 0 ? raised >> shift : raised / pixels);
  }
}
