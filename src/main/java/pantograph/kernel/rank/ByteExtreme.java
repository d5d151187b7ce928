package pantograph.kernel.rank;

import pantograph.kernel.Axis;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;

/** The highest or lowest of each block of 8-bit pixels, where its width is a power of two. */
final class ByteExtreme extends BlockReduction {
  private final boolean highest;

  ByteExtreme(Raster source, Axis x, Axis y, Axis z, boolean highest) {
    super(source, x, y, z);
    this.highest = highest;
  }

  @Override
  public RowReader open(int from, int to) {
    return new BlockReader(from, to) {
      private final long[] kept = new long[Words.longsFor(columns) + 1];
      private final long[] other = new long[kept.length];

      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        int rows = rowsUnder(plane, row);
        for (int i = 0; i < rows; i++) {
          Row next = rowUnder(plane, row, i);
          Words.load(next.pixels(), next.offset(), columns, i == 0 ? kept : other);
          if (i > 0) {
            BytePairs.keep(highest, kept, other, Words.longsFor(columns));
          }
        }
        int pixels = columns;
        for (int block = x.block(); block > 1; block /= 2) {
          int count = Words.longsFor(pixels);
          BytePairs.completeLast(kept, pixels);
          BytePairs.keepOfPairs(highest, kept, other, count);
          BytePairs.keepLeftOnes(kept, count);
          pixels = (pixels + 1) / 2;
        }
        Words.store(kept, into, offset, length());
      }
    };
  }
}
