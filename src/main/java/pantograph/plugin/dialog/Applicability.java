package pantograph.plugin.dialog;

import java.util.ArrayList;
import java.util.List;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.picture.Picture;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Families;

/** Finds out what a family's dialog needs by putting questions to the family. */
final class Applicability {
  private Applicability() {}

  /** Those keys that apply to the image, at least after some other choice in the dialog. */
  static List<Key<?>> possible(Step blank, List<Key<?>> keys, Picture source) {
    List<Step> variants = new ArrayList<>();
    variants.add(blank);
    for (Key<?> key : keys) {
      if (blank.family().objection(key, blank, source) == null) {
        // With palette=expand a gray image has colors, which is too far-fetched to offer fields
        // for.
        for (String choice :
            key == Keys.PALETTE ? new ArrayList<String>() : key.syntax().choices()) {
          variants.add(blank.withText(key, choice));
        }
        if (key == Keys.SCALE
            || key == Keys.LIKE
            || key == Keys.FACTOR
            || (key == Keys.DPI && !source.grid().isCalibrated())) {
          variants.add(blank.withText(key, "2"));
        }
      }
    }
    if (keys.contains(Keys.FIT)) {
      variants.add(blank.with(Keys.WIDTH, 1).with(Keys.HEIGHT, 1));
    }
    List<Key<?>> possible = new ArrayList<>(keys);
    possible.removeIf(
        key ->
            variants.stream().allMatch(step -> step.family().objection(key, step, source) != null));
    return possible;
  }

  /** The plainest picture that there is. */
  static Picture dot() {
    return new Picture(ArrayRaster.of(Pixels.allocate(PixelType.GRAY8, 1), 1, 1));
  }

  /** Whether the step's family makes do without a size. */
  static boolean needsNoSize(Step step) {
    try {
      step.family().apply(Families.named(step.name()), dot());
      return true;
    } catch (ScalingException e) {
      return false;
    }
  }
}
