package pantograph.io.read;

import java.util.stream.IntStream;
import pantograph.header.Headers;
import pantograph.io.common.Limits;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;

/** Describes the stored levels of an image, of which files state only the sizes. */
public final class LevelPictures {
  private LevelPictures() {}

  /** The pixels of a level from 1 on, with the full picture's description brought to their size. */
  public static Picture of(Picture full, Picture level, int number) {
    int[] plane = {full.width(), full.height()};
    int[] reduced = {level.width(), level.height()};
    double whole = wholeFactor(plane, reduced, 1 << Math.min(30, number));
    double alongZ = wholeFactor(new int[] {full.depth()}, new int[] {level.depth()}, 1);
    Grid grid = full.grid();
    Grid moved = grid;
    Grid own = grid;
    for (int axis = 0; axis < (level.depth() == full.depth() ? 2 : 3); axis++) {
      double factor = axis < 2 ? whole : alongZ;
      double ratio = (double) grid.size(axis) / level.grid().size(axis);
      moved = moved.withAxis(axis, grid.axis(axis).moved(0, factor > 1 ? factor : ratio));
      own = own.withAxis(axis, restarted(moved.axis(axis), grid));
    }
    Description updated = full.description().withGrid(moved);
    Description described =
        Headers.updated(full, level.described(ignored -> updated)).withGrid(own);
    return level.described(ignored -> described);
  }

  /**
   * The factor that gives these sizes when rounded either way, or 0. The ratio of the sizes would
   * be slightly wrong wherever a whole factor left a remainder.
   */
  private static int wholeFactor(int[] full, int[] level, int least) {
    int power = powerOfTwo(full, level, least);
    int nearest = Math.round((float) full[0] / level[0]);
    return power == 0 && divides(full, level, nearest) ? nearest : power;
  }

  /** The first power of two, from {@code least} on, by which all sides are smaller; else 0. */
  public static int powerOfTwo(int[] full, int[] level, int least) {
    for (int factor = least; factor > 0 && factor <= Limits.MAX_SIDE; factor *= 2) {
      if (divides(full, level, factor)) {
        return factor;
      }
    }
    return 0;
  }

  private static boolean divides(int[] full, int[] level, int factor) {
    return IntStream.range(0, full.length)
        .allMatch(i -> Math.abs((double) full[i] / factor - level[i]) < 1);
  }

  /** A level is a source of its own, and an uncalibrated one is measured in its own pixels. */
  private static AxisCalibration restarted(AxisCalibration axis, Grid full) {
    double size = full.isCalibrated() ? axis.pixelSize() : 1;
    return axis.hasPosition()
        ? new AxisCalibration(size, axis.unit(), axis.origin())
        : new AxisCalibration(size, axis.unit());
  }
}
