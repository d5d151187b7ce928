package pantograph.kernel.rank;

import java.util.Arrays;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;

/**
 * Reduces blocks to one of their values, channel by channel. The axes are whole blocks. A NaN is
 * left out unless it spreads, and a block with no other value gives NaN.
 */
public final class Ranks {
  private final Axis x;
  private final Axis y;
  private final Axis z;
  private final boolean spreadNan;

  public Ranks(Axis x, Axis y, Axis z, boolean spreadNan) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.spreadNan = spreadNan;
  }

  /**
   * A 2x2 reduction for each rank, from 1 (lowest) to 4 (highest). Ranks 2 and 3 are the lower and
   * the upper median, which also says what they are where pixels are missing.
   */
  public static Raster cascade(Raster source, int[] ranks, boolean spreadNan) {
    Raster result = source;
    for (int rank : ranks) {
      Axis x = Axis.blocks(result.width(), 2, true);
      Axis y = Axis.blocks(result.height(), 2, true);
      Ranks quads = new Ranks(x, y, Axis.unchanged(result.depth()), spreadNan);
      boolean extreme = rank == 1 || rank == 4;
      result = extreme ? quads.extreme(result, rank == 4) : quads.median(result, rank == 3);
    }
    return result;
  }

  public Raster min(Raster source) {
    return extremes(source, false)[0];
  }

  public Raster max(Raster source) {
    return extremes(source, true)[0];
  }

  public Raster range(Raster source) {
    Raster[] both = extremes(source, true, false);
    return new Difference(both[0], both[1]);
  }

  /** The lower median. */
  public Raster median(Raster source) {
    return median(source, false);
  }

  private Raster median(Raster source, boolean upper) {
    return source.type() == PixelType.GRAY8 && x.block() == 2 && y.block() == 2 && z.isUnchanged()
        ? new ByteMedian2x2(source, x, y, z, upper)
        : new Median(source, x, y, z, upper, spreadNan);
  }

  /** One raster for each element of {@code highest}. */
  private Raster[] extremes(Raster source, boolean... highest) {
    Raster[] results = new Raster[highest.length];
    Arrays.setAll(results, i -> extreme(source, highest[i]));
    if (z.maxCovered() > 1) {
      Ranks flat = new Ranks(x, y, Axis.unchanged(source.depth()), spreadNan);
      DeepExtremes deep =
          new DeepExtremes(source, z, spreadNan, highest, flat.extremes(source, highest));
      Arrays.setAll(results, i -> deep.extreme(i, results[i]));
    }
    return results;
  }

  private Raster extreme(Raster source, boolean highest) {
    if (source.type() != PixelType.GRAY8) {
      return new Extreme(source, x, y, z, highest, spreadNan);
    }
    // Packed bytes do all but the odd part of the block's width.
    boolean keepPartial = (long) x.result() * x.block() > x.source();
    int even = Integer.lowestOneBit(x.block());
    Raster part =
        new ByteExtreme(source, Axis.blocks(x.source(), even, keepPartial), y, z, highest);
    if (even == x.block()) {
      return part;
    }
    Axis odd = Axis.blocks(part.width(), x.block() / even, keepPartial);
    return new Extreme(
        part, odd, Axis.unchanged(part.height()), Axis.unchanged(part.depth()), highest, false);
  }
}
