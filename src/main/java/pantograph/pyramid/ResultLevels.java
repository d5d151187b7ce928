package pantograph.pyramid;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.picture.Picture;
import pantograph.step.Step;

/** What goes into a tiled file: the lazy picture of each level, and how the levels come about. */
public final class ResultLevels {
  final List<Picture> pictures;

  /** Null for a picture with no further levels. */
  private final PyramidPlan plan;

  private ResultLevels(List<Picture> pictures, PyramidPlan plan) {
    this.pictures = pictures;
    this.plan = plan;
  }

  public static ResultLevels of(PyramidPlan plan) {
    return new ResultLevels(plan.pictures(), plan);
  }

  public static ResultLevels single(Picture picture) {
    return new ResultLevels(Collections.singletonList(picture), null);
  }

  boolean roundsSource() {
    return plan != null && plan.roundsSource();
  }

  Picture full() {
    return pictures.get(0);
  }

  /** The number of the last level. */
  int last() {
    return pictures.size() - 1;
  }

  int zFactor(int level) {
    return level == 0 ? 1 : plan.zFactor(level);
  }

  /** The step that makes the levels, without a size; or null. */
  Step method() {
    return plan == null ? null : plan.method();
  }

  /** The same levels, reading each raster of the source through another. */
  List<Picture> through(UnaryOperator<Raster> reading) {
    return plan.through(reading);
  }

  /** The colors, and then the alpha if there is any. */
  static Raster[] layers(Picture picture) {
    return picture.alpha() == null
        ? new Raster[] {picture.raster()}
        : new Raster[] {picture.raster(), picture.alpha()};
  }

  /** New pixels for each of the {@link #layers}. */
  Pixels[] allocate(int length) {
    return Arrays.stream(layers(full()))
        .map(layer -> Pixels.allocate(layer.type(), length))
        .toArray(Pixels[]::new);
  }

  int bytesPerPixel() {
    return Arrays.stream(layers(full())).mapToInt(layer -> layer.type().bytesPerPixel()).sum();
  }

  /** The pixels of a level that lie over a box of level 0, which begins on the level's blocks. */
  Region over(Region box, int level) {
    Picture picture = pictures.get(level);
    int left = box.left >> level;
    int top = box.top >> level;
    int front = box.front / zFactor(level);
    return new Region(
        box.series,
        left,
        top,
        front,
        Math.min(Region.parts(box.width, 1 << level), picture.width() - left),
        Math.min(Region.parts(box.height, 1 << level), picture.height() - top),
        Math.min(Region.parts(box.depth, zFactor(level)), picture.depth() - front));
  }

  /** The number, in a level's raster, of a slice of a box in that level. */
  int plane(int level, Region box, int slice) {
    return box.series * pictures.get(level).depth() + box.front + slice;
  }

  /** The width of what the source decodes at once, in pixels of level 0. */
  int sourceBlockWidth() {
    return sourceBlock(full().access().blockWidth() / full().grid().x().pitch(), full().width());
  }

  int sourceBlockHeight() {
    return sourceBlock(full().access().blockHeight() / full().grid().y().pitch(), full().height());
  }

  private int sourceBlock(double block, int side) {
    Raster raster = full().raster();
    return raster.loadsWholePlanes() || raster.isSequential()
        ? side
        : (int) Math.max(1, Math.min(side, Math.round(block)));
  }
}
