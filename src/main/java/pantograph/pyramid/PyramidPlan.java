package pantograph.pyramid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.header.Headers;
import pantograph.io.Format;
import pantograph.picture.Picture;
import pantograph.step.Keys;
import pantograph.step.Rank;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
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
  private final int halvingsOfZ;
  private final int mostLevels;
  private int count;

  private PyramidPlan(Picture source, PyramidKeys keys) {
    this.source = source;
    this.keys = keys;
    full = apply(source, keys.step().with(Keys.FACTOR, 1));
    halvingsOfZ = keys.halvesZ() ? halvings(full.depth()) : 0;
    mostLevels = Math.max(halvingsOfZ, halvings(Math.max(full.width(), full.height())));
  }

  /** For levels that become images beside the source. */
  public static PyramidPlan forImages(Picture source, PyramidKeys keys) {
    PyramidPlan plan = new PyramidPlan(source, keys);
    if (plan.mostLevels == 0) {
      throw new ScalingException("A single pixel has no smaller level.");
    }
    plan.count = keys.levels(1, plan.mostLevels, Math.min(DEFAULT_LEVELS, plan.mostLevels));
    return plan;
  }

  /** For a file, which by default has as many levels as bring the longer side within one tile. */
  public static PyramidPlan forFile(Picture source, PyramidKeys keys, Format format, int tile) {
    requireFit(keys, format);
    PyramidPlan plan = new PyramidPlan(source, keys);
    int longerSide = Math.max(plan.full.width(), plan.full.height());
    plan.count = keys.levels(0, plan.mostLevels, halvings((longerSide - 1) / tile + 1));
    return plan;
  }

  /** Refuses keys that give a pyramid which the format cannot hold, whatever the source. */
  public static void requireFit(PyramidKeys keys, Format format) {
    if (!format.isTiled()) {
      throw ScalingException.wrongKey(
          "format", "A pyramid's format must be ome.tif or ome.zarr, not " + format + ".");
    }
    if (keys.halvesZ() && format == Format.OME_TIF) {
      throw ScalingException.wrongKey(
          "zfactor",
          "OME-TIFF cannot hold levels that are reduced along Z: write OME-Zarr (.ome.zarr), or"
              + " leave out zfactor=2.");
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
        keys.step().with(Keys.FACTOR, 1 << level).with(Keys.TITLE, title() + "-level" + level);
    return keys.halvesZ() ? reduced.with(Keys.ZFACTOR, Math.max(2, zFactor(level))) : reduced;
  }

  /** Once a level is one slice deep, the factor along Z grows no further. */
  int zFactor(int level) {
    return 1 << Math.min(level, halvingsOfZ);
  }

  private String title() {
    return keys.title(Chain.baseTitle(source.description().title()));
  }

  /** All levels, from level 0 on. That is the source, in the pixel type of the other levels. */
  public List<Picture> pictures() {
    List<Picture> levels = new ArrayList<>();
    levels.add(full.described(stale -> Headers.updated(source, full).withTitle(title())));
    for (int level = 1; level <= count; level++) {
      levels.add(Chain.apply(source, Collections.singletonList(step(level)), Long.MAX_VALUE));
    }
    return levels;
  }
}
