package pantograph.io.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Unit;
import pantograph.step.syntax.Length;
import pantograph.step.syntax.Numbers;

/** A voxel size that the user states, as in "0.5x0.5x2um". */
public final class Voxel {
  private final double[] sizes;
  private final Unit unit;

  private Voxel(double[] sizes, Unit unit) {
    this.sizes = sizes;
    this.unit = unit;
  }

  /** Null if the text is not one. The unit may also stand after each number. */
  static Voxel parse(String text) {
    List<Length> lengths =
        Arrays.stream(text.split("[xX×]", -1))
            .map(part -> Length.parse(part.trim()))
            .collect(Collectors.toList());
    if (lengths.size() < 2
        || lengths.size() > 3
        || lengths.contains(null)
        || !lengths.get(lengths.size() - 1).hasUnit()) {
      return null;
    }
    Unit unit = lengths.get(lengths.size() - 1).unit;
    return new Voxel(
        lengths.stream()
            .mapToDouble(
                length ->
                    length.hasUnit() ? length.unit.convert(length.amount, unit) : length.amount)
            .toArray(),
        unit);
  }

  /** The grid with this size times a factor for each axis. Its origin stays on the same pixel. */
  public Grid applyTo(Grid grid, IntToDoubleFunction factors) {
    AxisCalibration[] axes = {grid.x(), grid.y(), grid.z()};
    for (int axis = 0; axis < sizes.length; axis++) {
      axes[axis] =
          axes[axis].withPixelSize(
              sizes[axis] * factors.applyAsDouble(axis), Unit.inImageJ(unit.toString()));
    }
    boolean keepsDepth =
        grid.hasSliceSpacing() && grid.size(2) > 1 && grid.z().lengthUnit() != null;
    Grid stated =
        sizes.length > 2 || keepsDepth
            ? new Grid(axes[0], axes[1], axes[2], true)
            : Grid.ofPlane(axes[0], axes[1]);
    return grid.yPointsUp() ? stated.withYPointingUp() : stated;
  }

  @Override
  public String toString() {
    return Arrays.stream(sizes).mapToObj(Numbers::print).collect(Collectors.joining("x")) + unit;
  }
}
