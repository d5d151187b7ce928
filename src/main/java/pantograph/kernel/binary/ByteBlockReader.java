package pantograph.kernel.binary;

import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.RowReader;

/**
 * Counts blocks of a two-valued 8-bit raster without packing it. It adds the bytes as they are and
 * lets the sums wrap around. Where black and white differ by an odd number, the 256 sums still tell
 * 256 counts apart.
 */
final class ByteBlockReader extends RowReader {
  private static final int SUMS = 256;

  /** Narrower blocks are counted as fast from packed bits. */
  private static final int MIN_BLOCK_WIDTH = 5;

  private final RowReader rows;
  private final Axis y;
  private final int blockWidth;
  private final int black;
  private final int white;
  private final Shading shading;

  /** The sum of each column, and zeros after the last. */
  private final byte[] columns;

  /** At each column, the sum of a block that starts there. */
  private final byte[] blocks;

  private final byte[] addend;

  /** By a block's area and its sum. */
  private final byte[][] grays = new byte[SUMS][];

  ByteBlockReader(RowReader rows, int black, int white, int blockWidth, Axis y, Shading shading) {
    super(PixelType.GRAY8, (rows.length() - 1) / blockWidth + 1);
    this.rows = rows;
    this.y = y;
    this.blockWidth = blockWidth;
    this.black = black;
    this.white = white;
    this.shading = shading;
    this.columns = new byte[rows.length() + blockWidth];
    this.blocks = new byte[rows.length()];
    this.addend = new byte[rows.length()];
  }

  static boolean serves(int black, int white, Axis x, Axis y) {
    return x.block() >= MIN_BLOCK_WIDTH && (black - white) % 2 != 0 && x.block() * y.block() < SUMS;
  }

  @Override
  public void read(int plane, int row, Pixels into, int offset) {
    int top = y.first(row);
    int height = y.end(row) - top;
    rows.read(plane, top, Pixels.of(columns), 0);
    for (int k = 1; k < height; k++) {
      rows.read(plane, top + k, Pixels.of(addend), 0);
      add(addend, columns);
    }
    System.arraycopy(columns, 0, blocks, 0, blocks.length);
    for (int k = 1; k < blockWidth; k++) {
      System.arraycopy(columns, k, addend, 0, addend.length);
      add(addend, blocks);
    }
    int last = length() - 1;
    shade(blocks, blockWidth, graysOf(blockWidth * height), into.bytes(), offset, last);
    int left = last * blockWidth;
    into.bytes()[offset + last] = graysOf((blocks.length - left) * height)[blocks[left] & 0xff];
  }

  private static void add(byte[] addend, byte[] sums) {
    for (int i = 0; i < addend.length; i++) {
      sums[i] += addend[i];
    }
  }

  private static void shade(byte[] sums, int step, byte[] grays, byte[] out, int offset, int n) {
    for (int i = 0; i < n; i++) {
      out[offset + i] = grays[sums[i * step] & 0xff];
    }
  }

  private byte[] graysOf(int area) {
    if (grays[area] == null) {
      grays[area] = new byte[SUMS];
      for (int count = 0; count <= area; count++) {
        int sum = count * black + (area - count) * white;
        grays[area][sum % SUMS] = (byte) shading.gray(count, area);
      }
    }
    return grays[area];
  }
}
