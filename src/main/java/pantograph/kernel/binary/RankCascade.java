package pantograph.kernel.binary;

import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** Halves a two-valued 8-bit raster once for each level, and packs and unpacks only once. */
public final class RankCascade extends DerivedRaster {
  private final int black;
  private final int white;
  private final int[] levels;
  private final Axis x;
  private final Axis y;

  /** The axes are blocks of 2 to the number of levels. For the levels, see {@link Halving}. */
  public RankCascade(Raster source, int black, int white, int[] levels, Axis x, Axis y) {
    super(source, PixelType.GRAY8, x.result(), y.result(), source.depth());
    this.black = black;
    this.white = white;
    this.levels = levels.clone();
    this.x = x;
    this.y = y;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(x.first(from), x.end(to - 1));
    BitPacker packer = new BitPacker(rows, black, white);
    BitUnpacker unpacker = new BitUnpacker(to - from, black, white);
    Bitmap band = new Bitmap(rows.length(), y.block());
    Halving[] stages = new Halving[levels.length];
    for (int i = 0; i < levels.length; i++) {
      stages[i] = new Halving(i == 0 ? band : stages[i - 1].result(), levels[i]);
    }
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int row, Pixels into, int offset) {
        packer.pack(plane, y.first(row), y.end(row), band);
        int filled = y.end(row) - y.first(row);
        for (Halving stage : stages) {
          stage.run(filled);
          filled = Halving.half(filled);
        }
        unpacker.unpack(stages[stages.length - 1].result(), 0, 0, into.bytes(), offset);
      }
    };
  }
}
