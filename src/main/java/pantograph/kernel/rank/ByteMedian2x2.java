package pantograph.kernel.rank;

import pantograph.kernel.Axis;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;

/** The second or third of each 2x2 block of 8-bit pixels. A partial block repeats its edge. */
final class ByteMedian2x2 extends BlockReduction {
  private final boolean third;

  ByteMedian2x2(Raster source, Axis x, Axis y, Axis z, boolean third) {
    super(source, x, y, z);
    this.third = third;
  }

  @Override
  public RowReader open(int from, int to) {
    return new BlockReader(from, to) {
      private final int count = Words.longsFor(columns);
      private final long[] low = new long[count + 1];
      private final long[] high = new long[count + 1];
      private final long[] other = new long[count + 1];

      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        load(rowUnder(plane, row, 0), high);
        load(rowUnder(plane, row, rowsUnder(plane, row) - 1), low);
        BytePairs.sort(low, high, count);
        // The higher of the columns' lows and the lower of their highs are the middle two.
        BytePairs.keepOfPairs(true, low, other, count);
        BytePairs.keepOfPairs(false, high, other, count);
        BytePairs.keep(third, low, high, count);
        BytePairs.keepLeftOnes(low, count);
        Words.store(low, into, offset, length());
      }

      private void load(Row row, long[] words) {
        Words.load(row.pixels(), row.offset(), columns, words);
        BytePairs.completeLast(words, columns);
      }
    };
  }
}
