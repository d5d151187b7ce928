package pantograph.kernel.rank;

import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** The highest or lowest of each block, for any type: first down the columns, then across. */
final class Extreme extends BlockReduction {
  private final boolean highest;

  private final int nanKey;

  Extreme(Raster source, Axis x, Axis y, Axis z, boolean highest, boolean spreadNan) {
    super(source, x, y, z);
    this.highest = highest;
    this.nanKey = nanKey(highest, spreadNan);
  }

  /** The key for NaN: one that is ignored loses every comparison, and one that spreads wins it. */
  static int nanKey(boolean highest, boolean spreadNan) {
    return highest == spreadNan ? Integer.MAX_VALUE : Integer.MIN_VALUE;
  }

  @Override
  public RowReader open(int from, int to) {
    MinMax lanes = type() == PixelType.RGB ? MinMax.BYTES : MinMax.INTS;
    return new BlockReader(from, to) {
      private final int[] ofColumns = new int[columns];
      private final int[] ofBlocks = new int[to - from];
      private final int[] other = new int[columns];

      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        int rows = rowsUnder(plane, row);
        for (int i = 0; i < rows; i++) {
          int[] keys = i == 0 ? ofColumns : other;
          SortKeys.load(rowUnder(plane, row, i), columns, keys);
          if (type() == PixelType.FLOAT) {
            SortKeys.replaceNans(keys, columns, nanKey);
          }
          if (i > 0) {
            lanes.keep(highest, ofColumns, other, columns);
          }
        }
        SortKeys.gather(ofColumns, 0, columns, x.block(), ofBlocks);
        for (int k = 1; k < Math.min(x.block(), columns); k++) {
          int count = SortKeys.gather(ofColumns, k, columns, x.block(), other);
          lanes.keep(highest, ofBlocks, other, count);
        }
        SortKeys.store(ofBlocks, length(), into, offset);
      }
    };
  }
}
