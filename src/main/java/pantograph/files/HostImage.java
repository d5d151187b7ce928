package pantograph.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pantograph.io.ImageFile;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;
import pantograph.step.ScalingException;
import pantograph.step.size.PhysicalSizes;

/**
 * The OME-Zarr image among whose labels a result is written. Viewers show the two on each other.
 */
final class HostImage {
  private final Path path;
  private final List<Grid> levels = new ArrayList<>();

  HostImage(Path path) {
    this.path = path;
    try (ImageFile file = ImageFile.open(path, FileOptions.DEFAULTS, warning -> {})) {
      NamedImage image = file.images().get(0);
      for (int level = 0; level < image.levelCount; level++) {
        levels.add(image.level(level).grid());
      }
    }
  }

  /**
   * Labels that state no position begin at the image's corner, and with no pixel size they must
   * have its voxels.
   */
  Picture place(Picture labels) {
    Grid host = levels.get(0);
    Grid own = labels.grid();
    boolean isPlaced = IntStream.range(0, 3).anyMatch(axis -> own.axis(axis).origin() != 0);
    boolean isComparable = own.isCalibrated() && host.isCalibrated();
    IntPredicate differs =
        axis -> own.size(axis) != host.size(axis) && (axis < 2 || own.size(2) > 1);
    if (!isComparable && IntStream.range(0, 3).anyMatch(differs)) {
      throw ScalingException.unsupported(
          "It has not the size of its image, and no pixel size says how it lies there: scale it with \"labels like="
              + path
              + "\" first.");
    }
    if (!isComparable || isPlaced) {
      return isComparable ? labels : labels.withGrid(host);
    }
    Warnings warnings = labels.warnings();
    Grid grid = own;
    double[] shifts = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      AxisCalibration other = host.axis(axis);
      double size = PhysicalSizes.pixelSizeIn(own.axis(axis), other);
      grid =
          grid.withAxis(
              axis,
              new AxisCalibration(size, other.unit(), other.origin() * other.pixelSize() / size));
      shifts[axis] = host.shiftInZarr(axis);
      if (own.size(axis) > 1
          && Math.abs(own.size(axis) * size - host.size(axis) * other.pixelSize())
              > 1.5 * Math.max(size, other.pixelSize())) {
        warnings.assumed(
            "By its pixel size, it does not cover the same as its image. Check that, or scale it with like=.");
      }
    }
    return labels.withGrid(grid.shownAt(shifts, false));
  }

  /** Some viewers go through the levels of both in step. */
  void compare(List<Picture> labels) {
    Warnings warnings = labels.get(0).warnings();
    int last = levels.size() - 1;
    if (labels.size() != levels.size()) {
      warnings.assumed(
          String.format(
              "Its image has %s levels, and some viewers want as many of the labels: use pyramid with levels=%s.",
              levels.size(), last));
    } else if (labels.get(0).depth() == levels.get(0).size(2)
        && Math.abs(labels.get(last).depth() - levels.get(last).size(2)) > 1) {
      warnings.assumed(
          "The levels of its image have other numbers of slices: use the same zfactor for both.");
    }
  }
}
