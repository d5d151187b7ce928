package pantograph.step.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import pantograph.kernel.Axis;
import pantograph.kernel.Padded;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.References;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.rotation.Fill;
import pantograph.step.syntax.Numbers;

/**
 * The key {@code like}: where the pixels of another image, the reference, lie over a source. A step
 * computes those that overlap the source, and {@link #complete} fills in the rest.
 */
public final class Match {
  /** By how much a stated factor may differ from that of the pixel sizes. */
  private static final double AGREEMENT = 1e-3;

  private final Step step;
  private final Grid source;
  private final Grid reference;

  /** For X, Y and, if both images have several slices, Z: the pixels that overlap the source. */
  private final Axis[] axes;

  /** How many of the reference's pixels lie before those. */
  private final int[] skipped = new int[3];

  /** The axes along which nothing but the two sizes says how the images lie. */
  private final StringJoiner byEdges = new StringJoiner(", ");

  private final List<String> doubts = new ArrayList<>();

  public Match(Step step, Picture source) {
    References references = source.description().annotation(References.class);
    if (references == null) {
      throw Keys.LIKE.refusal("does not apply here: no other image can be named.");
    }
    this.step = step;
    this.source = source.grid();
    this.reference = references.gridOf(step.get(Keys.LIKE));
    this.axes = new Axis[source.depth() > 1 && reference.size(2) > 1 ? 3 : 2];
    Arrays.setAll(axes, this::place);
  }

  /** Whether the images leave open what {@code scale}, or else {@code z}, would state. */
  public static boolean lacksFactor(Key<?> key, Grid source, Grid reference) {
    return key == Keys.Z
        ? source.size(2) > 1 && reference.size(2) > 1 && !areComparable(source, reference, 2)
        : !areComparable(source, reference, 0);
  }

  /** Null along Z unless both images have several slices. */
  Axis axis(int axis) {
    return axis < axes.length ? axes[axis] : null;
  }

  private Axis place(int axis) {
    int count = reference.size(axis);
    if (count > Sizes.MAX_SIDE) {
      throw refusal(
          String.format(
              "it has %s pixels along %s, and the limit is %s", count, name(axis), Sizes.MAX_SIDE));
    }
    double pitch = pitch(axis);
    if (Double.isNaN(pitch)) {
      if (count != source.size(axis)) {
        byEdges.add(name(axis));
        suspectBlocks(axis);
      }
      return Axis.resized(source.size(axis), count);
    }
    if (!(pitch >= 1.0 / Axis.MAX_PITCH && pitch <= Axis.MAX_PITCH)) {
      throw refusal(
          "its pixels are " + Numbers.rounded(pitch) + " times the source's along " + name(axis));
    }
    pitch = Axis.withoutNoise(pitch);
    double start = start(axis, pitch);
    double[] overlap = Axis.overlapping(source.size(axis), start, pitch);
    double first = Math.max(0, overlap[0]);
    double end = Math.min(count, overlap[1]);
    if (!(first < end)) {
      throw refusal(
          String.format(
              "the two do not overlap along %s, where it lies %s and the source %s",
              name(axis), extent(reference, axis), extent(source, axis)));
    }
    suspectPlace(axis, (first + count - end) * pitch, pitch);
    skipped[axis] = (int) first;
    return Axis.placed(source.size(axis), (int) (end - first), start + first * pitch, pitch);
  }

  /**
   * A source with no position is usually meant to cover all of the reference. {@code beyond} is in
   * its pixels.
   */
  private void suspectPlace(int axis, double beyond, double pitch) {
    if (source.axis(axis).origin() == 0
        && beyond > 2 * Math.max(1, pitch)
        && (axis != 1 || doubts.isEmpty())) {
      doubts.add(
          String.format(
              "It states no position, and along %s it covers only a part of '%s', which lies %s. If it should cover all, its pixel size, the stated factor or the other's position is wrong.",
              name(axis), step.get(Keys.LIKE), extent(reference, axis)));
    }
  }

  /** Edges on edges shift the objects of an image that was binned with a partial last block. */
  private void suspectBlocks(int axis) {
    int count = reference.size(axis);
    int block = (count - 1) / source.size(axis) + 1;
    if (axis == 2 && (step.has(Keys.SCALE) || step.has(Keys.X))) {
      doubts.add(
          "For lack of a factor, the edges of the two images are laid on each other along Z: state it with z=.");
    } else if (count % block != 0 && (count - 1) / block + 1 == source.size(axis)) {
      doubts.add(
          String.format(
              "For lack of a pixel size, the edges of the two images are laid on each other."
                  + " If this one was reduced by blocks of %s, state that factor: %s%s.",
              block, axis == 2 ? "z=" : "scale=", block));
    }
  }

  /** The size of the reference's pixels in those of the source, or NaN if nothing states it. */
  private double pitch(int axis) {
    Key<Double> own = Arrays.asList(Keys.X, Keys.Y, Keys.Z).get(axis);
    Key<Double> key = step.has(own) || axis == 2 ? own : Keys.SCALE;
    // ImageJ has a depth of 1 where it knows none, so a stated factor wins over that.
    if (!areComparable(source, reference, axis)
        || (axis == 2 && step.has(key) && source.z().pixelSize() == 1)) {
      return step.has(key) ? 1 / step.get(key) : Double.NaN;
    }
    double pitch =
        PhysicalSizes.pixelSizeIn(reference.axis(axis), source.axis(axis))
            / source.axis(axis).pixelSize();
    if (step.has(key) && !(Math.abs(step.get(key) * pitch - 1) < AGREEMENT)) {
      throw ScalingException.wrongKey(
          key.name(),
          String.format(
              "'like' and '%s' contradict each other: the pixel sizes give a factor of %s"
                  + " along %s.",
              key, Numbers.rounded(1 / pitch), name(axis)));
    }
    return pitch;
  }

  /** A size in pixels, or in no unit, says nothing beside a size in micrometers. */
  private static boolean areComparable(Grid source, Grid reference, int axis) {
    String one = source.axis(axis).unit();
    String other = reference.axis(axis).unit();
    return hasPixelSize(source, axis)
        && hasPixelSize(reference, axis)
        && (one.equals(other) || !(isNoUnit(one) || isNoUnit(other)));
  }

  private static boolean isNoUnit(String unit) {
    return unit.matches("pixels?|units?|\\s*");
  }

  private static boolean hasPixelSize(Grid grid, int axis) {
    return axis == 2 ? grid.hasSliceSpacing() : grid.isCalibrated();
  }

  /** The reference's corner, in the source's pixels. Both origins are the same place. */
  private double start(int axis, double pitch) {
    // A mask that has lost its pixel size has lost its position too.
    if (lacksCalibration(source, reference, axis) || lacksCalibration(reference, source, axis)) {
      return 0;
    }
    if (axis == 1 && source.yPointsUp() != reference.yPointsUp()) {
      throw refusal("Y points up in one of the two and down in the other");
    }
    return source.originBeside(reference, axis) - reference.originBeside(source, axis) * pitch;
  }

  private static boolean lacksCalibration(Grid grid, Grid other, int axis) {
    return !hasPixelSize(grid, axis) && grid.axis(axis).origin() == 0 && hasPixelSize(other, axis);
  }

  private static String extent(Grid grid, int axis) {
    AxisCalibration along = grid.axis(axis);
    String from = Numbers.rounded(-along.origin() * along.pixelSize());
    String to = Numbers.rounded((grid.size(axis) - along.origin()) * along.pixelSize());
    return "from " + from + " to " + to + " " + along.unit();
  }

  private static String name(int axis) {
    return "XYZ".substring(axis, axis + 1);
  }

  private ScalingException refusal(String cause) {
    return Keys.LIKE.refusal("cannot match '" + step.get(Keys.LIKE) + "': " + cause + ".");
  }

  /** From the pixels that overlap the source, the result on all of the reference's grid. */
  public Picture complete(Picture overlap) {
    int[] size = {
      reference.size(0), reference.size(1), axes.length > 2 ? reference.size(2) : overlap.depth()
    };
    // The fill is checked even where it is not needed, so that a macro fails alike on all images.
    Pixels fill = Fill.pixel(step.get(Keys.FILL), overlap, overlap.type());
    Picture whole = overlap;
    if (size[0] > overlap.width() || size[1] > overlap.height() || size[2] > overlap.depth()) {
      Raster alpha = overlap.alpha();
      whole = overlap.with(new Padded(overlap.raster(), skipped, size, fill));
      if (alpha != null) {
        whole = whole.withAlpha(new Padded(alpha, skipped, size, Pixels.allocate(alpha.type(), 1)));
      }
    }
    Grid grid = overlap.grid().shifted(-skipped[0], -skipped[1], -skipped[2]);
    for (int axis = 0; axis < axes.length; axis++) {
      if (hasPixelSize(reference, axis) || !hasPixelSize(source, axis)) {
        grid = grid.calibratedAs(reference, axis);
      }
    }
    whole = whole.withGrid(grid);
    doubts.forEach(whole.warnings()::assumed);
    return byEdges.length() == 0
        ? whole
        : whole.noting("edges on edges in " + byEdges + ", for lack of a pixel size");
  }
}
