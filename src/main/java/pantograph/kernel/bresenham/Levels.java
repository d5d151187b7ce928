package pantograph.kernel.bresenham;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Axis;
import pantograph.kernel.Raster;
import pantograph.kernel.Renderer;
import pantograph.kernel.Sampled;
import pantograph.kernel.resample.Resampled;
import pantograph.kernel.resample.Treatment;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Weights;

/**
 * A source with its halved and doubled levels, from which Bresenham's rule makes any size.
 *
 * <p>The levels of a palette image are computed in color, and return to indices once.
 */
public final class Levels {
  private final Raster source;
  private final boolean ignoreNaN;

  /** Null where pixels are values. */
  private final PaletteMean palette;

  /** Halved levels by their numbers of halvings along X and Y; null where all are streamed. */
  private final Map<List<Integer>, Raster> kept;

  private Levels(
      Raster source, boolean ignoreNaN, PaletteMean palette, Map<List<Integer>, Raster> kept) {
    this.source = source;
    this.ignoreNaN = ignoreNaN;
    this.palette = palette;
    this.kept = kept;
  }

  public static Levels ofValues(Raster source, boolean ignoreNaN) {
    return new Levels(source, ignoreNaN, null, null);
  }

  /** For 8-bit indices into up to 256 colors, which stay indices. */
  public static Levels ofIndices(Raster source, int[] colors) {
    return new Levels(source, true, new PaletteMean(colors), null);
  }

  /** Levels of a single plane that compute each halved one once, when it is first needed. */
  public Levels keeping() {
    return new Levels(source, ignoreNaN, palette, new ConcurrentHashMap<>());
  }

  public Raster scale(Walk across, Walk down) {
    Raster level = level(across.level(), down.level());
    if (across.isCoarse() && down.isCoarse()) {

      return new Sampled(level, across.result(), down.result(), across::pixel, down::pixel);
    }
    return new SmoothBresenham(level, across, down, this::mean);
  }

  private RowMean mean(Walk walk) {
    return palette != null ? palette : RowMean.ofValues(source.type(), ignoreNaN, walk.enlarges());
  }

  private Raster level(int x, int y) {
    if (x == 0 && y == 0) {
      return source;
    }
    Raster level = halved(Math.max(0, -x), Math.max(0, -y));
    for (int done = 0; done < Math.max(x, y); done++) {
      // Along one axis alone there is no diagonal to follow.
      level =
          done < Math.min(x, y)
              ? new EdgeDirectedDoubling(level, ignoreNaN)
              : filtered(
                  level, doubling(level.width(), done < x), doubling(level.height(), done < y));
    }
    return palette != null ? palette.toIndices(level) : level;
  }

  /** Both axes are halved together for as long as both need it. */
  private Raster halved(int x, int y) {
    if (x == 0 && y == 0) {
      return palette != null ? palette.toColors(source) : source;
    }
    List<Integer> key = Arrays.asList(x, y);
    if (kept != null && kept.containsKey(key)) {
      return kept.get(key);
    }
    Raster finer = halved(x >= y ? x - 1 : x, y >= x ? y - 1 : y);
    Raster level = filtered(finer, halving(finer.width(), x >= y), halving(finer.height(), y >= x));
    if (kept != null) {
      level = ArrayRaster.of(Renderer.render(level), level.width(), level.height());
      kept.put(key, level);
    }
    return level;
  }

  private static Weights halving(int size, boolean wanted) {
    return Filters.area(Axis.blocks(size, wanted ? 2 : 1, true));
  }

  private static Weights doubling(int size, boolean wanted) {
    return Filters.linear(Axis.resized(size, wanted ? 2 * size : size));
  }

  private Raster filtered(Raster level, Weights x, Weights y) {
    Treatment treatment = ignoreNaN ? Treatment.DEFAULT : Treatment.DEFAULT.spreadingNan();
    return new Resampled(level, x, y, treatment);
  }
}
