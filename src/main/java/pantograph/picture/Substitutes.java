package pantograph.picture;

import java.util.Collections;
import java.util.List;
import pantograph.kernel.Axis;
import pantograph.kernel.Raster;
import pantograph.kernel.Sampled;

/**
 * Smaller versions of a raster that its file can give cheaply, and that the user has allowed to
 * stand in for it.
 */
public final class Substitutes implements Annotation {
  /** From a reader that knows its levels not to be means. */
  public static final Substitutes NONE = new Substitutes(null, Collections.emptyList());

  private final Raster full;
  private final List<Level> levels;

  public Substitutes(Raster full, List<Level> finestFirst) {
    this.full = full;
    this.levels = finestFirst;
  }

  /**
   * The coarsest that is no coarser than the result. Null if there is none, or if a step has
   * changed the raster.
   */
  public Level under(Raster source, Size size) {
    Level found = null;
    for (Level level : levels) {
      if (source == full
          && level.factors[0] <= size.x().pitch()
          && level.factors[1] <= size.y().pitch()
          && level.factors[2] <= size.z().pitch()) {
        found = level;
      }
    }
    return found;
  }

  /** One such version. */
  public static final class Level {
    /** For the result's Info. */
    public final String name;

    private final Raster raster;
    private final double[] factors;
    private final int[] leads;

    /**
     * @param factors the full pixels under one of these, along X, Y and Z
     * @param leads by how many full pixels the level begins before the full raster
     */
    public Level(String name, Raster raster, double[] factors, int[] leads) {
      this.name = name;
      this.raster = raster;
      this.factors = factors;
      this.leads = leads;
    }

    /** The same result pixels, over this level. */
    public Size over(Size size) {
      return new Size(
          over(size.x(), 0, raster.width()),
          over(size.y(), 1, raster.height()),
          over(size.z(), 2, raster.depth()));
    }

    /**
     * Where a writer has rounded a side down, a result pixel may lie wholly in what is missing. It
     * gets one pixel more.
     */
    private Axis over(Axis axis, int index, int side) {
      double lastStart =
          (axis.start() + leads[index] + (axis.result() - 1) * axis.pitch()) / factors[index];
      return axis.overLevel(lastStart < side ? side : side + 1, factors[index], leads[index]);
    }

    /**
     * The pixels for what {@link #over(Size)} gave, or null if slices are missing. The last row and
     * column are repeated if need be.
     */
    public Raster pixels(Size over) {
      if (over.z().source() > raster.depth()) {
        return null;
      }
      return over.x().source() == raster.width() && over.y().source() == raster.height()
          ? raster
          : new Sampled(
              raster,
              over.x().source(),
              over.y().source(),
              x -> Math.min(x, raster.width() - 1),
              y -> Math.min(y, raster.height() - 1));
    }
  }
}
