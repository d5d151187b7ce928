package pantograph.step.family;

import java.util.Arrays;
import pantograph.kernel.bresenham.Levels;
import pantograph.kernel.bresenham.Walk;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.Bresenham;
import pantograph.step.Step;

/** A picture with its mip-map levels, from which Bresenham's rule makes any size. */
public final class MipMapLevels {
  private final Picture source;
  private final Levels levels;

  /** With {@code keeps}, the picture must be one plane, and each halved level is computed once. */
  public MipMapLevels(Picture source, boolean indexed, boolean ignoreNaN, boolean keeps) {
    ColorTable colors = source.colors();
    Levels streamed =
        indexed
            ? Levels.ofIndices(source.raster(), Arrays.copyOf(colors.table(), colors.size()))
            : Levels.ofValues(source.raster(), ignoreNaN);
    this.source = source;
    this.levels = keeps ? streamed.keeping() : streamed;
  }

  /**
   * Scales to a size. Bresenham's rule shifts features by a fraction of a pixel, so the grid is
   * shifted with them.
   */
  public Picture to(Size size, Step step) {
    double snap = step.get(Bresenham.SNAP);
    boolean mipmap = usesMipmap(step);
    Walk across = new Walk(source.width(), size.x().result(), snap, mipmap);
    Walk down = new Walk(source.height(), size.y().result(), snap, mipmap);
    Picture scaled = source.scaled(levels.scale(across, down), size);
    return scaled.withGrid(scaled.grid().shifted(-across.shift(), -down.shift()));
  }

  public static boolean usesMipmap(Step step) {
    return step.has(Bresenham.MIPMAP)
        ? step.get(Bresenham.MIPMAP) == Bresenham.Mipmap.ON
        : step.get(Bresenham.SNAP) < 1;
  }
}
