package pantograph.kernel.binary;

import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** The white share of each block of a two-valued 8-bit raster, as gray. */
public final class BlockCoverage extends DerivedRaster {
  /** The longest side of a block: 8 columns of that many rows are counted in one byte. */
  private static final int MAX_SIDE = 31;

  private final int black;
  private final int white;
  private final Axis x;
  private final Axis y;
  private final Shading shading;

  /** The axes are ones that it {@link #canCount}. */
  public BlockCoverage(Raster source, int black, int white, Axis x, Axis y, Shading shading) {
    super(source, PixelType.GRAY8, x.result(), y.result(), source.depth());
    this.black = black;
    this.white = white;
    this.x = x;
    this.y = y;
    this.shading = shading;
  }

  /** Whether both axes are whole blocks, and small enough. */
  static boolean canCount(Axis x, Axis y) {
    return Math.min(x.block(), y.block()) > 0 && Math.max(x.block(), y.block()) <= MAX_SIDE;
  }

  /** Counts an image that is packed already. */
  static byte[] count(Bitmap bitmap, Axis x, Axis y) {
    byte[] grays = new byte[Math.multiplyExact(x.result(), y.result())];
    Counters counters = new Counters(x.result(), x.block(), y.block(), Shading.EXACT);
    for (int row = 0; row < y.result(); row++) {
      counters.count(bitmap, y.first(row), y.end(row), grays, row * x.result());
    }
    return grays;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(x.first(from), x.end(to - 1));
    if (ByteBlockReader.serves(black, white, x, y)) {
      return new ByteBlockReader(rows, black, white, x.block(), y, shading);
    }
    BitPacker packer = new BitPacker(rows, black, white);
    Bitmap band = new Bitmap(rows.length(), y.block());
    Counters counters = new Counters(to - from, x.block(), y.block(), shading);
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        packer.pack(plane, y.first(row), y.end(row), band);
        counters.count(band, 0, y.end(row) - y.first(row), into.bytes(), offset);
      }
    };
  }

  /** Counts rows of blocks, partial ones at the right and at the bottom included. */
  private static final class Counters {
    private final int blocks;
    private final int blockWidth;
    private final Shading shading;
    private final BlockCounter[] byHeight;

    Counters(int blocks, int blockWidth, int blockHeight, Shading shading) {
      this.blocks = blocks;
      this.blockWidth = blockWidth;
      this.shading = shading;
      this.byHeight = new BlockCounter[blockHeight + 1];
    }

    void count(Bitmap bitmap, int top, int bottom, byte[] into, int offset) {
      int height = bottom - top;
      int whole = Math.min(blocks, bitmap.width / blockWidth);
      if (byHeight[height] == null) {
        byHeight[height] = BlockCounter.of(whole, blockWidth, height, shading);
      }
      byHeight[height].count(bitmap, top, into, offset);
      if (whole < blocks) {
        int left = whole * blockWidth;
        int width = bitmap.width - left;
        int count = 0;
        for (int y = top; y < bottom; y++) {
          count += Long.bitCount(Bits.window(bitmap.words, y * bitmap.stride, left) << -width);
        }
        into[offset + whole] = (byte) shading.gray(count, width * height);
      }
    }
  }
}
