package pantograph.files;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pantograph.kernel.work.Box;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.References;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Labels;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.size.PhysicalSizes;

/** Brings an image's labels onto the grid of its result, whatever grid they are stored on. */
final class LabelsAlong {
  private LabelsAlong() {}

  /** Both grids are laid out in the pixels of the image's source, so none needs a pixel size. */
  static Picture onto(Picture labels, LazyImage image, Picture result) {
    Picture source = image.source();
    if (result.grid().isTurned()) {
      throw ScalingException.unsupported("Labels are not rotated with their image.");
    }
    AxisCalibration[] stored = new AxisCalibration[3];
    AxisCalibration[] wanted = new AxisCalibration[3];
    boolean same = true;
    for (int axis = 0; axis < 3; axis++) {
      AxisCalibration along = result.grid().axis(axis);
      stored[axis] = over(labels.grid(), source.grid(), axis);
      wanted[axis] = new AxisCalibration(along.pitch(), "um", -along.toSource(0) / along.pitch());
      same &=
          labels.box().size(axis) == result.box().size(axis)
              && stored[axis].pixelSize() == along.pitch()
              && stored[axis].origin() == wanted[axis].origin();
    }
    Grid reference =
        new Grid(wanted[0], wanted[1], wanted[2], true)
            .sized(result.width(), result.height(), result.depth());
    References references = name -> reference;
    Picture placed =
        labels
            .withGrid(new Grid(stored[0], stored[1], stored[2], true))
            .described(plain -> plain.with(references));
    Step step = Labels.STEP.with(Keys.LIKE, "its image");
    // Labels beyond a part that was cut out have no say in its last blocks.
    for (Key<List<Integer>> part : Arrays.asList(Keys.REGION, Keys.SLICES)) {
      if (!image.steps.isEmpty()
          && image.steps.get(0).has(part)
          && labels.box().with(Box.STACKS, 1).equals(source.box().with(Box.STACKS, 1))) {
        step = step.with(part, image.steps.get(0).get(part));
      }
    }
    Picture scaled =
        same ? labels.exact() : Chain.plan(placed, Collections.singletonList(step), Long.MAX_VALUE);
    if (scaled.depth() > 1 && scaled.depth() != result.depth()) {
      throw ScalingException.unsupported("They have other slices than the result.");
    }
    return scaled.withGrid(result.grid());
  }

  /** An axis of the labels, in pixels of their image. */
  private static AxisCalibration over(Grid labels, Grid image, int axis) {
    AxisCalibration own = labels.axis(axis);
    AxisCalibration other = image.axis(axis);
    boolean comparable =
        labels.size(axis) != image.size(axis) && labels.isCalibrated() && image.isCalibrated();
    double size =
        comparable
            ? PhysicalSizes.pixelSizeIn(own, other) / other.pixelSize()
            : (double) image.size(axis) / labels.size(axis);
    double start =
        comparable && own.hasPosition()
            ? image.originBeside(labels, axis) - labels.originBeside(image, axis) * size
            : 0;
    return new AxisCalibration(size, "um", -start / size);
  }
}
