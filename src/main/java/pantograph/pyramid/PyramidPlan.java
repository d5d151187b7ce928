package pantograph.pyramid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import pantograph.header.Headers;
import pantograph.io.Format;
import pantograph.io.common.CalibratedValues;
import pantograph.kernel.Raster;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.Area;
import pantograph.step.Keys;
import pantograph.step.Labels;
import pantograph.step.Rank;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Averaging;
import pantograph.step.family.Chain;
import pantograph.step.family.Cropping;
import pantograph.step.family.Trait;
import pantograph.step.family.Transparency;
import pantograph.step.size.PhysicalSizes;
import pantograph.step.size.Sizes;

/**
 * The levels of a pyramid, as steps and as lazy pictures. Each starts from the source: halving
 * again and again would add up rounding, take a majority of majorities, and move samples off their
 * blocks' centers. Planning computes no level.
 */
public final class PyramidPlan {
  /** How many levels are shown as images, unless the keys say otherwise. */
  public static final int DEFAULT_LEVELS = 4;

  private final Picture source;
  private final PyramidKeys keys;
  private final Picture full;
  private final Step method;

  /** How often Z is halved at each level. */
  private final IntUnaryOperator halvingsOfZ;

  private final int mostLevels;
  private int count;
  private Picture prepared;

  /** {@code model} is the plan whose levels these are to have, or null. */
  private PyramidPlan(Picture source, PyramidKeys keys, Step method, PyramidPlan model) {
    this.source = copiesValues(method) ? source.exact() : source;
    this.keys = keys;
    this.method = method;
    full = apply(this.source, method.with(Keys.FACTOR, 1));
    int most = keys.zFactor().equals("1") ? 0 : halvings(full.depth());
    IntUnaryOperator wanted =
        model != null
            ? model.halvingsOfZ
            : keys.zFactor().equals("auto") && most > 0
                ? towardsCubes(full.grid())
                : level -> level;
    halvingsOfZ = level -> Math.min(most, wanted.applyAsInt(level));
    mostLevels = Math.max(most, halvings(Math.max(full.width(), full.height())));
  }

  /** The halvings that bring a voxel's depth nearest to its width, by ratio. */
  private static IntUnaryOperator towardsCubes(Grid grid) {
    if (!grid.isCalibrated() || !grid.hasSliceSpacing()) {
      throw ScalingException.wrongKey(
          "zfactor",
          "zfactor=auto needs a voxel size, and the image states none along Z: give it with voxel, or use zfactor=2.");
    }
    double depth = PhysicalSizes.pixelSizeIn(grid.z(), grid.x()) / grid.x().pixelSize();
    return level ->
        level == 0 ? 0 : (int) Math.max(0, Math.round(level - Math.log(depth) / Math.log(2)));
  }

  /** The same levels, of labels that go with the image. */
  PyramidPlan forLabels(Picture labels) {
    Step majority =
        method.has(Keys.EDGE) ? Labels.STEP.with(Keys.EDGE, method.get(Keys.EDGE)) : Labels.STEP;
    PyramidPlan plan = new PyramidPlan(labels, keys, majority, this);
    plan.count = count;
    return plan;
  }

  /** For levels that become images beside the source. */
  public static PyramidPlan forImages(Picture source, PyramidKeys keys) {
    PyramidPlan plan = new PyramidPlan(source, keys, keys.step(), null);
    if (plan.mostLevels == 0) {
      throw new ScalingException("A single pixel has no smaller level.");
    }
    if (source.depth() == 1 && keys.zFactor().equals("2")) {
      throw ScalingException.wrongKey(
          "zfactor", "'zfactor' does not apply here: the image has one slice.");
    }
    plan.count = keys.levels(1, plan.mostLevels, Math.min(DEFAULT_LEVELS, plan.mostLevels));
    return plan;
  }

  /** For a file, which by default has as many levels as bring the longer side within one tile. */
  public static PyramidPlan forFile(Picture source, PyramidKeys keys, Format format, int tile) {
    requireFit(keys, format);
    PyramidPlan plan = new PyramidPlan(CalibratedValues.of(source), keys, keys.step(), null);
    int longerSide = Math.max(plan.full.width(), plan.full.height());
    plan.count = keys.levels(0, plan.mostLevels, halvings((longerSide - 1) / tile + 1));
    if (!copiesValues(keys.step()) && plan.source.mayBeRounded()) {
      source
          .warnings()
          .valuesChanged(
              "Its values become 32-bit floats, which keep about seven digits, in every level that is written. If they are IDs, use method=labels.");
    }
    return plan;
  }

  /** Refuses keys that give a pyramid which the format cannot hold, whatever the source. */
  public static void requireFit(PyramidKeys keys, Format format) {
    if (!format.isTiled()) {
      throw ScalingException.wrongKey(
          "format", "A pyramid's format must be ome.tif or ome.zarr, not " + format + ".");
    }
    if (!keys.zFactor().equals("1") && format == Format.OME_TIF) {
      throw ScalingException.wrongKey(
          "zfactor",
          "OME-TIFF cannot hold levels that are reduced along Z: write OME-Zarr (.ome.zarr), or"
              + " leave out zfactor="
              + keys.zFactor()
              + ".");
    }
    if (keys.step().get(Rank.PICK) == Rank.Pick.RANGE) {
      throw ScalingException.wrongKey(
          "pick",
          "The levels of a file show the same picture, and those of pick=range would not: choose"
              + " max, min or median.");
    }
  }

  /** How often a side can be halved before it is one pixel. */
  private static int halvings(int side) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(side, Sizes.MAX_SIDE) - 1);
  }

  private static Picture apply(Picture picture, Step step) {
    return Chain.plan(picture, Collections.singletonList(step), Long.MAX_VALUE);
  }

  /** The number of levels after level 0. */
  public int count() {
    return count;
  }

  /** The count at which the last level is one pixel. */
  public int mostLevels() {
    return mostLevels;
  }

  /** The step that makes a level, from 1 on, of the source. */
  public Step step(int level) {
    Step reduced =
        method.with(Keys.FACTOR, 1 << level).with(Keys.TITLE, title() + "-level" + level);
    return zFactor(level) > 1 ? reduced.with(Keys.ZFACTOR, zFactor(level)) : reduced;
  }

  /** Once a level is one slice deep, the factor along Z grows no further. */
  int zFactor(int level) {
    return 1 << halvingsOfZ.applyAsInt(level);
  }

  private String title() {
    return keys.title(Chain.baseTitle(source.description().title()));
  }

  Step method() {
    return method;
  }

  /** All levels, from level 0 on. That is the source, in the pixel type of the other levels. */
  public List<Picture> pictures() {
    List<Picture> levels = through(UnaryOperator.identity());
    Picture first = levels.get(0);
    String title = keys.title(title().replaceFirst("(?i)(?<=.)\\.ome$", ""));
    levels.set(0, first.described(stale -> Headers.updated(source, first).withTitle(title)));
    return levels;
  }

  /** The levels as they are when each raster of the cropped source is read through another. */
  List<Picture> through(UnaryOperator<Raster> reading) {
    Picture read = prepared().withMoved(reading);
    List<Picture> levels = new ArrayList<>();
    levels.add(unscaled(read));
    for (int level = 1; level <= count; level++) {
      levels.add(apply(read, step(level).without(Keys.CROP)));
    }
    return levels;
  }

  /** What every level's step would do first. Some of it surveys the source, so it is done once. */
  private synchronized Picture prepared() {
    if (prepared == null) {
      prepared = method.get(Keys.CROP) ? Cropping.toSelection(source) : source;
      if (!copiesValues(method) && Averaging.isIndexed(method, prepared)) {
        prepared = Transparency.withAlphaOfPalette(prepared);
      }
    }
    return prepared;
  }

  /** A step with the factor 1 would lose the colors under transparent pixels, and take long. */
  private Picture unscaled(Picture read) {
    Step step = method.without(Keys.CROP);
    if (copiesValues(step)) {
      return read;
    }
    Step area =
        step.family() == Area.STEP.family()
            ? step
            : Area.STEP.with(Keys.PALETTE, step.get(Keys.PALETTE));
    return apply(read.withAlpha(null), area.with(Keys.FACTOR, 1)).withAlpha(read.alpha());
  }

  private static boolean copiesValues(Step step) {
    return step.family().has(Trait.COPIES_VALUES, step);
  }
}
