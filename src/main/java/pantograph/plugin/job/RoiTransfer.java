package pantograph.plugin.job;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import pantograph.image.ImagePlusSource;
import pantograph.image.roi.Drawings;
import pantograph.image.roi.Selections;
import pantograph.picture.Picture;
import pantograph.reference.ImageReferences;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;

/** Takes ROIs from one image's grid to another's, as the key {@code like} takes pixels. */
final class RoiTransfer {
  /**
   * The ROIs on the other grid. Those on slices that the other image does not cover are left out.
   */
  final List<Roi> moved = new ArrayList<>();

  final int leftOut;

  /** The other image, on a grid that says where it lies over the first. */
  final Picture target;

  /** {@code factors} is a step of {@code sample} with the factors that are stated, if any. */
  RoiTransfer(Roi[] rois, ImagePlus from, ImagePlus to, Step factors) {
    Picture other = ImagePlusSource.describe(to);
    Picture source = ImageReferences.describeBeside(from, other.grid());
    Picture matched;
    try {
      List<Step> steps = Chain.withLike(Collections.singletonList(factors), to.getTitle());
      matched = Chain.plan(source, steps, Long.MAX_VALUE);
    } catch (ScalingException e) {
      throw ScalingException.wrongKey(
          "like".equals(e.key()) ? "to" : e.key(), e.getMessage().replace("'like'", "'to'"));
    }
    target = other.withGrid(matched.grid()).noting(matched.notes());
    Selections selections =
        Selections.onto(target, source.description().annotation(Drawings.class));
    Arrays.stream(rois).map(selections::follow).filter(Objects::nonNull).forEach(moved::add);
    leftOut = rois.length - moved.size();
  }

  /** Empty if nothing is left out. */
  String loss() {
    String place = "slices that '" + target.description().title() + "' does not cover";
    return leftOut == 0 ? "" : leftOut + " of the ROIs lie on " + place + ", and are removed.";
  }
}
