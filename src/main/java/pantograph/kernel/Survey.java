package pantograph.kernel;

import java.util.Arrays;
import java.util.function.Predicate;
import pantograph.kernel.work.Scheduler;

/** What a pass over all planes of a raster finds out about its values. */
public final class Survey {
  private static final long ONES = 0x0101010101010101L;
  private static final int ROWS_BETWEEN_REPORTS = 64;

  private final Raster raster;
  private final int first;
  private final int planes;
  private final Monitor monitor;

  /** Of so many planes from one on. */
  public Survey(Raster raster, int first, int planes, Monitor monitor) {
    this.first = first;
    this.raster = raster;
    this.planes = planes;
    this.monitor = monitor;
  }

  /** The one or two values of an 8-bit raster, lowest first; none as soon as a third turns up. */
  public int[] twoValues() {
    TwoValues values = new TwoValues(raster.width());
    if (!pass(values)) {
      return new int[0];
    }
    int low = Math.min(values.one, values.other);
    int high = Math.max(values.one, values.other);
    return low == high ? new int[] {low} : new int[] {low, high};
  }

  /** The lowest and the highest finite value of a 16-bit or 32-bit raster; zeros if it has none. */
  public double[] range() {
    double[] range = finiteRange();
    return range[0] <= range[1] ? range : new double[2];
  }

  /** As {@link #range}, but from the highest number to the lowest if there is no finite value. */
  public double[] finiteRange() {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    pass(
        row -> {
          Pixels pixels = row.pixels();
          for (int i = row.offset(); i < row.offset() + raster.width(); i++) {
            double value =
                pixels.type() == PixelType.FLOAT ? pixels.floats()[i] : pixels.shorts()[i] & 0xffff;
            if (Double.isFinite(value)) {
              range[0] = Math.min(range[0], value);
              range[1] = Math.max(range[1], value);
            }
          }
          return true;
        });
    return range;
  }

  /** Whether every value of an 8-bit or 16-bit raster is the highest that its type holds. */
  public boolean isSaturated() {
    return pass(row -> isSaturated(row, raster.width()));
  }

  public static boolean isSaturated(Row row, int count) {
    byte[] bytes = row.pixels().bytes();
    short[] shorts = row.pixels().shorts();
    int all = -1;
    for (int i = row.offset(); i < row.offset() + count; i++) {
      all &= bytes != null ? bytes[i] : shorts[i];
    }
    return all == -1;
  }

  /** The visitor returns false to end the pass. */
  private boolean pass(Predicate<Row> visitor) {
    RowReader rows = raster.open(0, raster.width());
    for (int plane = first; plane < first + planes; plane++) {
      for (int y = 0; y < raster.height(); y++) {
        if (y % ROWS_BETWEEN_REPORTS == 0 && !monitor.proceed(0)) {
          throw Scheduler.cancelled();
        }
        if (!visitor.test(rows.view(plane, y))) {
          return false;
        }
      }
    }
    return true;
  }

  private static final class TwoValues implements Predicate<Row> {
    private final long[] words;
    private final long[] zeros;
    private final int width;
    private int one = -1;
    private int other = -1;

    TwoValues(int width) {
      this.width = width;
      this.words = new long[width / Long.BYTES];
      this.zeros = new long[words.length];
    }

    @Override
    public boolean test(Row row) {
      byte[] bytes = row.pixels().bytes();
      if (one < 0) {
        one = bytes[row.offset()] & 0xff;
        other = one;
      }
      int inWords = words.length * Long.BYTES;
      Words.load(row.pixels(), row.offset(), inWords, words);
      for (int i = hasNoStranger() ? inWords : 0; i < width; i++) {
        int value = bytes[row.offset() + i] & 0xff;
        if (value != one && value != other) {
          if (one != other) {
            return false;
          }
          other = value;
        }
      }
      return true;
    }

    /** Whether every byte is one of the two values: a bit in which they differ says which. */
    private boolean hasNoStranger() {
      long ones = one * ONES;
      long differences = (one ^ other) * ONES;
      int bit = Integer.numberOfTrailingZeros(one ^ other) & 7;

      for (int i = 0; i < words.length; i++) {
        long changed = words[i] ^ ones;
        long isOther = changed >>> bit & ONES;
        words[i] = changed ^ (((isOther << 8) - isOther) & differences);
      }
      // Comparing afterwards is faster than combining the words in the loop.
      return Arrays.equals(words, zeros);
    }
  }
}
