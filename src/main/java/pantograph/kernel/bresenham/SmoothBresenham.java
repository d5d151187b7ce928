package pantograph.kernel.bresenham;

import java.util.function.Function;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.Picks;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.bresenham.Walk.Tap;
import pantograph.kernel.resample.passes.LineCache;
import pantograph.kernel.resample.passes.Lines;

/** Smooth Bresenham scaling: rows are scaled, then chosen or averaged by the same rule. */
final class SmoothBresenham extends DerivedRaster {
  private final Walk across;
  private final Walk down;

  /** Gives a reader its own mean along an axis. */
  private final Function<Walk, RowMean> means;

  SmoothBresenham(Raster source, Walk across, Walk down, Function<Walk, RowMean> means) {
    super(source, source.type(), across.result(), down.result(), source.depth());
    this.across = across;
    this.down = down;
    this.means = means;
  }

  @Override
  public RowReader open(int from, int to) {
    int count = to - from;
    LineCache<Pixels> scaled =
        new LineCache<>(() -> Pixels.allocate(type(), count), new RowScaler(from, count), 2);
    RowMean meanDown = means.apply(down);
    Pixels mean = Pixels.allocate(type(), count);
    return new RowReader(type(), count) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        int upper = down.pixel(y);
        Tap tap = down.tap(y);
        Pixels row = scaled.get(plane, upper);
        if (tap != Tap.COPY && upper + 1 < source.height()) {
          Pixels lower = scaled.get(plane, upper + 1);
          boolean inUpper = tap == Tap.MEAN_IN_FIRST;
          meanDown.of(inUpper ? row : lower, inUpper ? lower : row, mean, count);
          row = mean;
        }
        row.copyTo(0, into, offset, count);
      }
    };
  }

  /**
   * Averages every pair of neighbors, which vectorizes, and then picks each result pixel from a
   * pool of those means and the row itself, which needs no branch.
   */
  private final class RowScaler implements Lines<Pixels> {
    private final RowMean meanAcross = means.apply(across);
    private final RowReader rows;
    private final int span;
    private final int[] picks;
    private final Pixels pool;
    private final Pixels next;

    /** Only NaN makes the order of a pair matter; the pool then has a third part. */
    private final boolean ordered = type() == PixelType.FLOAT && across.enlarges();

    RowScaler(int from, int count) {
      picks = new int[count];
      Tap[] taps = new Tap[count];
      across.walk(from, picks, taps);
      int left = picks[0];
      rows = source.open(left, Math.min(source.width(), picks[count - 1] + 2));
      span = rows.length();
      pool = Pixels.allocate(type(), Math.multiplyExact(ordered ? 3 : 2, span));
      next = Pixels.allocate(type(), span);
      for (int i = 0; i < count; i++) {
        picks[i] -= left;
        if (taps[i] == Tap.COPY || picks[i] == span - 1) {
          picks[i] += span;
        } else if (ordered && taps[i] == Tap.MEAN_IN_SECOND) {
          picks[i] += 2 * span;
        }
      }
    }

    @Override
    public void read(int plane, int y, Pixels into) {
      Row row = rows.view(plane, y);
      int pairs = span - 1;
      row.pixels().copyTo(row.offset(), pool, span, span);
      pool.copyTo(span, pool, 0, pairs);
      if (ordered) {
        pool.copyTo(span + 1, next, 0, pairs);
        meanAcross.of(next, pool, next, pairs);
        next.copyTo(0, pool, 2 * span, pairs);
      }
      pool.copyTo(span + 1, next, 0, pairs);
      meanAcross.of(pool, next, pool, pairs);
      Picks.copy(pool, 0, picks, into);
    }
  }
}
