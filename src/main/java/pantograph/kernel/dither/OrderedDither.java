package pantograph.kernel.dither;

import java.util.Arrays;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;

/** 8-bit gray that is black where it is below a repeating 8x8 screen of thresholds. */
public final class OrderedDither extends DerivedRaster {
  private static final int CELL = 8;
  private static final long ONES = 0x0101010101010101L;
  private static final long TOP_BITS = 0x8080808080808080L;

  /** For each row of the screen, its eight thresholds, the leftmost in the lowest byte. */
  private final long[] screen;

  private OrderedDither(Raster source, long[] screen) {
    super(source, PixelType.GRAY8);
    this.screen = screen;
  }

  /** One threshold, from 0 to 255, everywhere. */
  public static Raster threshold(Raster source, int threshold) {
    long[] screen = new long[CELL];
    Arrays.fill(screen, threshold * ONES);
    return new OrderedDither(source, screen);
  }

  /** A black dot that grows from the middle of each cell as the gray darkens. */
  public static Raster clusteredDot(Raster source) {
    int cells = CELL * CELL;
    int[] middleFirst = new int[cells];
    for (int cell = 0; cell < cells; cell++) {
      int dx = 2 * (cell % CELL) - (CELL - 1);
      int dy = 2 * (cell / CELL) - (CELL - 1);
      // Among equally distant cells, opposite quadrants take turns, so the dot stays centered.
      int quadrant = (dx * dy > 0 ? 0 : 2) + (dx > 0 ? 0 : 1);
      int octant = Math.abs(dx) > Math.abs(dy) == dx * dy > 0 ? 0 : 4;
      middleFirst[cell] = ((dx * dx + dy * dy) * 8 + octant + quadrant) * cells + cell;
    }
    Arrays.sort(middleFirst);
    long[] screen = new long[CELL];
    for (int rank = 0; rank < cells; rank++) {
      int cell = middleFirst[rank] % cells;
      long threshold = (long) Math.ceil(255 * (cells - rank - 0.5) / cells);
      screen[cell / CELL] |= threshold << (8 * (cell % CELL));
    }
    return new OrderedDither(source, screen);
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader rows = source.open(from, to);
    long[] words = new long[Words.longsFor(to - from)];
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        Row row = rows.view(plane, y);
        Words.load(row.pixels(), row.offset(), length(), words);
        compare(words, Long.rotateRight(screen[y % CELL], 8 * (from % CELL)));
        Words.store(words, into, offset, length());
      }
    };
  }

  /** Eight unsigned comparisons at once: the low seven bits decide where the top bits agree. */
  private static void compare(long[] words, long thresholds) {
    long low = thresholds & ~TOP_BITS;
    long topClear = thresholds ^ TOP_BITS;
    for (int i = 0; i < words.length; i++) {
      long word = words[i];
      long lowReached = (word | TOP_BITS) - low;
      words[i] = ((word & topClear) | ((word | topClear) & lowReached)) & TOP_BITS;
    }
    // Java 8 does not vectorize the two loops as one.
    for (int i = 0; i < words.length; i++) {
      words[i] |= words[i] - (words[i] >>> 7);
    }
  }
}
