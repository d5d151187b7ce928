package pantograph.step.size;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.syntax.Length;
import pantograph.step.syntax.Numbers;

/** Turns the size keys and block keys of a step into a {@link Size}. */
public final class Sizes {
  /** The most pixels along one axis of a result. */
  public static final int MAX_SIDE = 1 << 24;

  /** By how much two ways to compute one length may differ. */
  private static final double ROUNDING = 1e-9;

  private final Step step;
  private final Grid grid;
  private final AxisRequest x;
  private final AxisRequest y;
  private final AxisRequest z;

  private final Picture source;
  private final boolean keepsPartial;

  /** What the keys state about the result's calibration, in order. */
  private Function<Grid, Grid> calibration = Function.identity();

  private Sizes(Step step, Picture source, boolean keepsPartial) {
    this.step = step;
    this.source = source;
    this.keepsPartial = keepsPartial;
    this.grid = source.grid();
    this.x = new AxisRequest("width", source.width());
    this.y = new AxisRequest("height", source.height());
    this.z = new AxisRequest("depth", source.depth());
  }

  /** The size that the step asks for; an axis that it does not name stays as it is. */
  public static Size of(Step step, Picture source) {
    return read(step, source).size();
  }

  /** As {@link #of}, for a step that must name a size. */
  public static Size required(Step step, Picture source) {
    return read(step, source).requiredSize();
  }

  /** The X and Y factors as they were asked for, before the size was rounded. */
  public static double[] factors(Step step, Picture source) {
    Sizes sizes = readRoughly(step, source);
    return new double[] {sizes.x.askedFactor(), sizes.y.askedFactor()};
  }

  /**
   * As {@link #required}, but a block size n only stands for the factor 1/n, so no block needs to
   * be whole.
   */
  public static Size roughly(Step step, Picture source) {
    return readRoughly(step, source).requiredSize();
  }

  public static boolean namesSize(Step step, Picture source) {
    return readRoughly(step, source).isAsked();
  }

  /** The size for a step whose block keys enlarge, as those of {@code replicate} do. */
  public static Size multiplied(Step step, Picture source) {
    Sizes sizes = new Sizes(step, source, true);
    sizes.factor(Keys.FACTOR, sizes.x, sizes.y);
    sizes.factor(Keys.XFACTOR, sizes.x);
    sizes.factor(Keys.YFACTOR, sizes.y);
    return sizes.requiredSize();
  }

  public static boolean hasBlocks(Step step) {
    return step.has(Keys.FACTOR)
        || step.has(Keys.XFACTOR)
        || step.has(Keys.YFACTOR)
        || step.has(Keys.ZFACTOR);
  }

  /** Whether the step gives a factor that {@code keep=spacing} can hold. */
  public static boolean hasFactor(Step step) {
    return Stream.of(Keys.SCALE, Keys.X, Keys.Y, Keys.Z, Keys.PIXEL, Keys.DPI).anyMatch(step::has)
        || step.get(Keys.ISOTROPIC);
  }

  private static Sizes read(Step step, Picture source) {
    return new Sizes(step, source, step.get(Keys.EDGE) == Keys.Edge.KEEP).readAll();
  }

  private static Sizes readRoughly(Step step, Picture source) {
    return new Sizes(step, source, true).readAll();
  }

  private Sizes readAll() {
    factor(Keys.SCALE, x, y);
    factor(Keys.X, x);
    factor(Keys.Y, y);
    blocks(Keys.FACTOR, x, y);
    blocks(Keys.XFACTOR, x);
    blocks(Keys.YFACTOR, y);
    if (step.has(Keys.PIXEL)) {
      readPixelSize(Length.parse(step.get(Keys.PIXEL)));
    }
    if (step.has(Keys.DPI)) {
      readResolution(step.get(Keys.DPI), step.get(Keys.ASSUME));
    }
    readPixels();
    if (step.get(Keys.ENLARGE) == Keys.Enlarge.OFF) {
      if (step.has(Keys.LIKE)) {
        throw ScalingException.wrongKey(
            "enlarge", "'like' and 'enlarge=off' contradict each other: give only one of them.");
      }
      x.forbidGrowth();
      y.forbidGrowth();
    }
    Match match = step.has(Keys.LIKE) ? new Match(step, source) : null;
    if (match != null) {
      x.match(match.axis(0));
      y.match(match.axis(1));
    }
    readDepth();
    if (match != null && match.axis(2) != null) {
      z.match(match.axis(2));
    }
    return this;
  }

  private boolean isAsked() {
    return x.isAsked() || y.isAsked() || z.isAsked();
  }

  private Size size() {
    return new Size(x.axis(), y.axis(), z.axis(), calibration::apply);
  }

  private Size requiredSize() {
    if (!isAsked()) {
      boolean scales = step.family().keys().contains(Keys.SCALE);
      throw ScalingException.wrongKey(
          null,
          "The step "
              + step.name()
              + " needs a size, such as "
              + (scales ? "scale=0.5 or width=800." : "factor=2."));
    }
    return size();
  }

  private void readResolution(double dpi, double assumed) {
    ask(x, Keys.DPI, dpi / (grid.isCalibrated() ? PhysicalSizes.dpi(grid.x()) : assumed));
    ask(y, Keys.DPI, dpi / (grid.isCalibrated() ? PhysicalSizes.dpi(grid.y()) : assumed));
    if (!grid.isCalibrated()) {
      calibration =
          calibration.andThen(
              scaled ->
                  scaled.inInches(
                      1 / assumed * (scaled.x().pitch() / grid.x().pitch()),
                      1 / assumed * (scaled.y().pitch() / grid.y().pitch())));
    }
  }

  private void readPixelSize(Length wanted) {
    double pixel =
        wanted.hasUnit()
            ? wanted.unit.convert(wanted.amount, PhysicalSizes.unitOf(grid.x()))
            : wanted.amount;
    double across = grid.x().pixelSize();
    double down = PhysicalSizes.pixelSizeIn(grid.y(), grid.x());
    double width = across * source.width();
    double height = down * source.height();
    if (pixel > Math.max(width, height) * (1 + ROUNDING)) {
      throw Keys.PIXEL.refusal(
          String.format(
              "asks for pixels of %2$s %1$s, and the whole image is only %3$s x %4$s %1$s.%5$s",
              grid.x().unit(),
              Numbers.rounded(pixel),
              Numbers.rounded(width),
              Numbers.rounded(height),
              wanted.hasUnit()
                  ? ""
                  : " If you mean another unit, add it, as in " + wanted + "um."));
    }
    ask(x, Keys.PIXEL, across / pixel);
    ask(y, Keys.PIXEL, down / pixel);
    state(0, x, scaled -> pixel);
    state(1, y, scaled -> pixel);
  }

  /**
   * Under {@code keep=spacing}, gives an axis to the last digit the size that was asked, in X's
   * unit.
   */
  private void state(int axis, AxisRequest request, ToDoubleFunction<Grid> pixelSize) {
    // An axis that was not to grow has kept its own size.
    if (step.get(Keys.KEEP) == Keys.Keep.SPACING) {
      calibration =
          calibration.andThen(
              scaled -> {
                AxisCalibration stated =
                    scaled
                        .axis(axis)
                        .withPixelSize(pixelSize.applyAsDouble(scaled), scaled.x().unit());
                return request.isForbidden() ? scaled : scaled.withAxis(axis, stated);
              });
    }
  }

  private void readPixels() {
    if (step.has(Keys.DW)) {
      x.pixels(Keys.DW, (double) source.width() + step.get(Keys.DW));
    }
    if (step.has(Keys.DH)) {
      y.pixels(Keys.DH, (double) source.height() + step.get(Keys.DH));
    }
    readBox();
  }

  private void readBox() {
    int width = step.has(Keys.WIDTH) ? step.get(Keys.WIDTH) : 0;
    int height = step.has(Keys.HEIGHT) ? step.get(Keys.HEIGHT) : 0;
    if (step.get(Keys.FIT) == Keys.Fit.INSIDE && width > 0 && height > 0) {
      // Only the side that reaches the box first is set, and the other follows it below.
      boolean widthLimits = (long) width * source.height() <= (long) height * source.width();
      width = widthLimits ? width : 0;
      height = widthLimits ? 0 : height;
    }
    if (width > 0) {
      x.pixels(Keys.WIDTH, width);
    }
    if (height > 0) {
      y.pixels(Keys.HEIGHT, height);
    }
    if (!y.isAsked() && (width > 0 || (step.has(Keys.HEIGHT) && x.isAsked()))) {
      y.factor(Keys.WIDTH, x.askedFactor());
    } else if (!x.isAsked() && (height > 0 || (step.has(Keys.WIDTH) && y.isAsked()))) {
      x.factor(Keys.HEIGHT, y.askedFactor());
    }
  }

  private void readDepth() {
    if (step.get(Keys.ISOTROPIC) && grid.isCalibrated() && !grid.hasSliceSpacing()) {
      String guess = "It states no distance between its slices, so 1 " + grid.z().unit();
      source.warnings().assumed(guess + " was assumed; give the true one with --voxel.");
    }
    factor(Keys.Z, z);
    blocks(Keys.ZFACTOR, z);
    if (step.has(Keys.DEPTH)) {
      z.pixels(Keys.DEPTH, step.get(Keys.DEPTH));
    }
    if (step.get(Keys.ISOTROPIC)) {
      double pixelWidth = grid.x().pixelSize() * x.axis().pitch();
      ask(z, Keys.ISOTROPIC, PhysicalSizes.pixelSizeIn(grid.z(), grid.x()) / pixelWidth);
      state(2, z, scaled -> scaled.x().pixelSize());
    }
  }

  private void factor(Key<? extends Number> key, AxisRequest... axes) {
    for (int i = 0; step.has(key) && i < axes.length; i++) {
      ask(axes[i], key, step.get(key).doubleValue());
    }
  }

  private void ask(AxisRequest axis, Key<?> key, double factor) {
    if (step.get(Keys.KEEP) == Keys.Keep.SPACING) {
      axis.exactFactor(key, factor);
    } else {
      axis.factor(key, factor);
    }
  }

  private void blocks(Key<Integer> key, AxisRequest... axes) {
    for (int i = 0; step.has(key) && i < axes.length; i++) {
      axes[i].blocks(key, step.get(key), keepsPartial);
    }
  }
}
