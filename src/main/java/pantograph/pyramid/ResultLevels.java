package pantograph.pyramid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ChunkSink;
import pantograph.io.write.ResultImage;
import pantograph.kernel.Axis;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.work.Box;
import pantograph.kernel.work.Memory;
import pantograph.picture.Description;
import pantograph.picture.LabelMark;
import pantograph.picture.Picture;
import pantograph.step.Labels;
import pantograph.step.Sample;
import pantograph.step.Step;
import pantograph.step.family.Trait;

/**
 * What goes into a file of chunks: the lazy picture of each level, and how the levels come about.
 */
public final class ResultLevels implements ResultImage {
  final List<Picture> pictures;

  /** Null for a picture with no further levels. */
  final PyramidPlan plan;

  private final boolean isLabels;
  private boolean isAttached;

  private ResultLevels(List<Picture> pictures, PyramidPlan plan, List<Step> steps) {
    this.pictures = new ArrayList<>(pictures);
    this.plan = plan;
    this.isLabels =
        steps.stream().allMatch(step -> step.family().has(Trait.COPIES_VALUES, step))
            && (full().description().annotation(LabelMark.class) != null
                || steps.stream().anyMatch(step -> step.family() == Labels.STEP.family()));
  }

  public static ResultLevels of(PyramidPlan plan) {
    return new ResultLevels(plan.pictures(), plan, Collections.singletonList(plan.method()));
  }

  /** {@code steps} are those that made the picture. */
  public static ResultLevels single(Picture picture, List<Step> steps) {
    return new ResultLevels(Collections.singletonList(picture), null, steps);
  }

  /** Changes what level 0 says of the image. */
  public ResultLevels described(UnaryOperator<Description> change) {
    pictures.set(0, full().described(change));
    return this;
  }

  private ResultLevels attached() {
    isAttached = true;
    return this;
  }

  @Override
  public boolean isAttached() {
    return isAttached;
  }

  /** Labels on the grid of level 0, with the same levels. */
  public ResultLevels labels(Picture onFull) {
    return plan == null
        ? single(onFull, Collections.singletonList(Labels.STEP)).attached()
        : of(plan.forLabels(onFull)).attached();
  }

  @Override
  public List<Picture> levels() {
    return pictures;
  }

  @Override
  public String method() {
    return plan == null ? null : plan.method().name();
  }

  @Override
  public boolean isLabels() {
    return isLabels;
  }

  /** A block of an even size has no middle pixel, so its sample lies half a pixel further on. */
  @Override
  public double offset(int level, int axis) {
    return plan != null && plan.method().family() == Sample.STEP.family()
        ? Axis.blocks(full().box().size(axis), block(level).size(axis), true).center(0)
        : (block(level).size(axis) - 1) / 2.0;
  }

  @Override
  public void fill(ChunkSink sink, WriteOptions options) throws IOException {

    new LevelWriter(this, sink, options, Memory.RESULTS.bytesFor(options.threads)).run();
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

  @Override
  public Box block(int level) {
    return Box.shape(1 << level, 1 << level, zFactor(level), 1);
  }

  /** The colors, and then the alpha if there is any. */
  static Raster[] rasters(Picture picture) {
    return picture.alpha() == null
        ? new Raster[] {picture.raster()}
        : new Raster[] {picture.raster(), picture.alpha()};
  }

  /** New pixels for each of the {@link #rasters}. */
  Pixels[] allocate(Box shape) {
    return Arrays.stream(rasters(full()))
        .map(raster -> Pixels.allocate(raster.type(), (int) shape.pixels()))
        .toArray(Pixels[]::new);
  }

  int bytesPerPixel() {
    return Arrays.stream(rasters(full())).mapToInt(raster -> raster.type().bytesPerPixel()).sum();
  }

  /** The pixels of a level that lie over a box of level 0, which begins on the level's blocks. */
  Box over(Box box, int level) {
    Box block = block(level);
    Box all = pictures.get(level).box();
    return Box.of(
        axis -> box.index(axis, block),
        axis ->
            Math.min(
                Box.parts(box.size(axis), block.size(axis)),
                all.size(axis) - box.index(axis, block)));
  }
}
