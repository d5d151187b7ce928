package pantograph.pyramid;

import java.util.Arrays;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Box;
import pantograph.step.Area;
import pantograph.step.Keys;
import pantograph.step.Rank;
import pantograph.step.Step;

/** Reads each row of level 0 once, and carries unrounded sums or extremes from level to level. */
final class CascadedReduction implements Reduction {
  private final ResultLevels levels;
  private final BlockTotals totals;

  private CascadedReduction(ResultLevels levels, BlockTotals totals) {
    this.levels = levels;
    this.totals = totals;
  }

  /**
   * Null where carrying would not give the pixels of the step. Sums of floats, of light and of
   * transparent colors depend on their order.
   */
  static Reduction of(ResultLevels levels) {
    if (levels.last() == 0 || levels.full().alpha() != null) {
      return null;
    }
    Step step = levels.plan.method();
    if (step.family() == Area.STEP.family()
        && levels.full().type() != PixelType.FLOAT
        && step.get(Keys.LIGHT) == Keys.Light.STORED) {
      return new CascadedReduction(levels, new BlockSums());
    }
    Rank.Pick pick = step.family() == Rank.STEP.family() ? step.get(Rank.PICK) : null;
    if (pick == Rank.Pick.MAX || pick == Rank.Pick.MIN) {
      boolean spreadsNan = step.get(Keys.NAN) == Keys.Nan.SPREAD;
      return new CascadedReduction(levels, new BlockExtremes(pick == Rank.Pick.MAX, spreadsNan));
    }
    return null;
  }

  @Override
  public double bytesFor(Box piece) {
    double cells =
        levels.zFactor(levels.last()) == 1 ? piece.width : (double) piece.width * piece.height / 3;
    return cells * Long.BYTES * levels.full().type().channels();
  }

  @Override
  public void compute(Box piece, RowSink sink) {
    Stage first = new Stage(1, piece);
    RowReader rows = levels.full().raster().open(piece.left, piece.left + piece.width);
    for (int z = 0; z < piece.depth; z++) {
      for (int y = 0; y < piece.height; y++) {
        Row row = rows.view(piece.stack * levels.full().depth() + piece.front + z, piece.top + y);
        sink.put(0, piece, z, y, row);
        totals.addPixels(row, piece.width, first.cells(y));
        first.passOn(y, z, sink);
      }
    }
  }

  /** The unfinished cells of one level. Its methods take positions in the piece's level 0. */
  private final class Stage {
    private final int level;
    private final Box piece;
    private final Box box;
    private final int width;
    private final Row finished;

    /** One row, or a plane of rows where further slices are to come. */
    private final long[][][] cells;

    /** Null after the last level. */
    private final Stage next;

    Stage(int level, Box piece) {
      PixelType type = levels.full().type();
      this.level = level;
      this.piece = piece;
      this.box = levels.over(piece, level);
      this.width = Box.parts(piece.width, 1 << level);
      this.finished = new Row().pointAt(Pixels.allocate(type, width), 0);
      int rows = levels.zFactor(level) == 1 ? 1 : Box.parts(piece.height, 1 << level);
      this.cells = new long[rows][type.channels()][width];
      this.next = level == levels.last() ? null : new Stage(level + 1, piece);
    }

    long[][] cells(int y) {
      return cells[(y >> level) % cells.length];
    }

    /** If this row is the last of its blocks, gives them to the sink and to the next level. */
    void passOn(int y, int z, RowSink sink) {
      int side = 1 << level;
      int thickness = levels.zFactor(level);
      int rows = y % side + 1;
      int slices = z % thickness + 1;
      if ((rows < side && y + 1 < piece.height) || (slices < thickness && z + 1 < piece.depth)) {
        return;
      }
      long[][] full = cells(y);
      if (box.width > 0 && y / side < box.height && z / thickness < box.depth) {
        long perColumn = (long) rows * slices;
        int lastColumns = (piece.width - 1) % side + 1;
        totals.store(full, 0, width - 1, perColumn * side, finished.pixels());
        totals.store(full, width - 1, width, perColumn * lastColumns, finished.pixels());
        sink.put(level, box, z / thickness, y / side, finished);
      }
      for (int c = 0; c < full.length; c++) {
        if (next != null) {
          totals.addCells(full[c], next.cells(y)[c]);
        }
        Arrays.fill(full[c], 0);
      }
      if (next != null) {
        next.passOn(y, z, sink);
      }
    }
  }
}
