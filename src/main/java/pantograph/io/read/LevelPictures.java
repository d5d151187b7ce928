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
    Grid grid = full.grid();
    Grid moved = grid;
    Grid own = grid;
    for (int axis = 0; axis < (level.depth() == full.depth() ? 2 : 3); axis++) {
      int least = axis < 2 ? 1 << Math.min(30, number) : 1;
      double factor = wholeFactor(sides(grid, axis), sides(level.grid(), axis), least);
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
   * The full pixels under one of a level: what the pixel sizes say if that fits the sides, and else
   * a whole number if one does.
   */
  public static double factor(Grid full, Grid level, int axis) {
    int[] from = {full.size(axis)};
    int[] to = {level.size(axis)};
    double stated = level.axis(axis).pixelSize() / full.axis(axis).pixelSize();
    stated = Math.abs(stated / Math.rint(stated) - 1) < 1e-6 ? Math.rint(stated) : stated;
    if (divides(from, to, stated)) {
      return stated;
    }
    int whole = nearestFactor(sides(full, axis), sides(level, axis));
    whole = whole > 0 ? whole : nearestFactor(from, to);
    return whole > 0 ? whole : ratio(from, to);
  }

  /** Of several powers of two that fit a tiny level, that nearest to the ratio is taken. */
  private static int nearestFactor(int[] full, int[] level) {
    return wholeFactor(
        full, level, Integer.highestOneBit((int) (ratio(full, level) * Math.sqrt(2))));
  }

  /** That of the longer side, which rounding changes least. */
  private static double ratio(int[] full, int[] level) {
    int longer = full[0] >= full[full.length - 1] ? 0 : full.length - 1;
    return (double) full[longer] / level[longer];
  }

  /** The sides that writers reduce by the same factor as this axis. */
  private static int[] sides(Grid grid, int axis) {
    return axis < 2 ? new int[] {grid.size(0), grid.size(1)} : new int[] {grid.size(2)};
  }

  /**
   * The factor that gives these sizes when rounded either way, or 0. The ratio of the sizes would
   * be slightly wrong wherever a whole factor left a remainder.
   */
  private static int wholeFactor(int[] full, int[] level, int least) {
    int power = powerOfTwo(full, level, least);
    int nearest = (int) Math.round(ratio(full, level));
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

  private static boolean divides(int[] full, int[] level, double factor) {
    return IntStream.range(0, full.length).allMatch(i -> Math.abs(full[i] / factor - level[i]) < 1);
  }

  /** A level is a source of its own, and an uncalibrated one is measured in its own pixels. */
  private static AxisCalibration restarted(AxisCalibration axis, Grid full) {
    double size = full.isCalibrated() ? axis.pixelSize() : 1;
    return axis.hasPosition()
        ? new AxisCalibration(size, axis.unit(), axis.origin())
        : new AxisCalibration(size, axis.unit());
  }
}
