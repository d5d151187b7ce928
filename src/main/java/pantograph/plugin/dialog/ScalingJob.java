package pantograph.plugin.dialog;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pantograph.picture.Picture;
import pantograph.step.Area;
import pantograph.step.Auto;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Labels;
import pantograph.step.Linear;
import pantograph.step.Step;
import pantograph.step.family.Averaging;

/**
 * A command that is named for a job. It asks little, and turns the answers into a family's step.
 */
public enum ScalingJob {
  RESIZE(
      "Resize Image...",
      "Makes an image larger or smaller, by a factor, to a number of pixels, or to an exact pixel size."),
  BIN(
      "Downsample by Binning...",
      "Makes one pixel of each block of pixels, and loses none at the edges."),
  ISOTROPIC(
      "Resample to Isotropic...",
      "Makes the voxels of a stack cubes, of exactly the size that you give."),
  MATCH(
      "Resample to Match Image...",
      "Puts this image on the pixels of another, so that each lies at the same physical place: labels back on their original, for example.");

  public final String command;
  final String summary;

  ScalingJob(String command, String summary) {
    this.command = command;
    this.summary = summary;
  }

  /** The keys that the dialog has fields for. The step {@code area} has them all. */
  List<Key<?>> keys() {
    switch (this) {
      case RESIZE:
        return Arrays.asList(
            Keys.SCALE,
            Keys.X,
            Keys.Y,
            Keys.WIDTH,
            Keys.HEIGHT,
            Keys.PIXEL,
            Keys.Z,
            Keys.DEPTH,
            Keys.ISOTROPIC,
            Keys.CROP,
            Keys.REPLACE);
      case BIN:
        return Arrays.asList(
            Keys.FACTOR, Keys.XFACTOR, Keys.YFACTOR, Keys.ZFACTOR, Keys.CROP, Keys.REPLACE);
      case MATCH:
        return Arrays.asList(Keys.LIKE, Keys.REPLACE);
      default:
        return Collections.singletonList(Keys.REPLACE);
    }
  }

  /** The step for this content, with the size and the other keys of {@code answers}. */
  Step step(Step answers, Content content, Picture source) {
    Step step = family(content);
    for (Key<?> key : answers.family().keys()) {
      boolean matters = answers.has(key) && !answers.text(key).equals(key.defaultText());
      step = matters ? step.withText(key, answers.text(key)) : step;
    }
    if (step.has(Keys.PIXEL) || step.has(Keys.ISOTROPIC)) {
      step = step.with(Keys.KEEP, Keys.Keep.SPACING);
    }
    if (content == Content.PICTURE) {
      boolean encodesLight =
          this == BIN && step.family().objection(Keys.LIGHT, step, source) == null;
      return encodesLight ? step.with(Keys.LIGHT, Keys.Light.SRGB) : step;
    }
    // A LUT with unrelated colors would be taken for a palette, and the values be lost.
    return content == Content.INTENSITIES && Averaging.isIndexed(step, source)
        ? step.with(Keys.PALETTE, Keys.Palette.VALUES)
        : step;
  }

  private Step family(Content content) {
    if (content == Content.LABELS) {
      return Labels.STEP;
    }
    return this == BIN ? Area.STEP : content == Content.PICTURE ? Auto.STEP : Linear.STEP;
  }
}
