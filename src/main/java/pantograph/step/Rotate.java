package pantograph.step;

import java.util.EnumSet;
import java.util.Set;
import pantograph.kernel.Affine;
import pantograph.kernel.Axis;
import pantograph.kernel.Pixels;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.rotate.Interpolation;
import pantograph.kernel.rotate.Rotated;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.rotation.AnyOrder;
import pantograph.step.rotation.Fill;
import pantograph.step.rotation.Turn;
import pantograph.step.syntax.Syntax;

/** The step {@code rotate}: turns and scales in one pass. */
public final class Rotate extends Family {
  /** How a value between pixel centers is found. */
  public enum Method {
    LINEAR,
    SAMPLE,
    CUBIC,
    BSPLINE3
  }

  /** How large the result is. */
  public enum Canvas {
    EXPAND,
    SAME
  }

  public static final Key<Double> ANGLE =
      Key.optional(
          "angle",
          "Angle",
          Syntax.anyNumber(),
          "Degrees, clockwise as displayed. A negative angle turns the other way.");
  public static final Key<Double> SCALE =
      new Key<>(
          "scale",
          "Factor",
          Syntax.factor(),
          1.0,
          "Scales the image while it is turned, such as by 0.37, 1/3 or 50%.");
  public static final Key<Method> METHOD =
      Key.choice(
          "method",
          "Method",
          Method.LINEAR,
          "sample keeps values, labels and palettes; cubic is sharper than linear, and bspline3"
              + " loses the least detail.");
  public static final Key<Canvas> CANVAS =
      Key.choice(
          "canvas",
          "Canvas",
          Canvas.EXPAND,
          "expand holds the whole turned image; same keeps its size, times the factor, and cuts the"
              + " corners off.");
  public static final Key<String> FILL =
      Keys.fill(
          "The value outside the source: a number, white or black. By default it is NaN for 32-bit"
              + " and else 0. An image with alpha is transparent there.");

  public static final Step STEP = new Step(new Rotate());

  /** Below this factor, interpolation would skip source pixels. */
  private static final double INTERPOLATES_FROM = 0.7;

  private Rotate() {
    super(
        "rotate",
        "Turns each plane about its center, and scales it in the same pass. Multiples of 90 degrees"
            + " move the pixels unchanged.",
        new KeyList()
            .and(ANGLE, SCALE, METHOD, CANVAS, FILL)
            .and(Keys.OUTPUT, Keys.NAN, Keys.PALETTE));
  }

  @Override
  protected Set<Trait> traits(Step step) {
    if (!copies(step)) {
      return EnumSet.of(Trait.MIXES_VALUES);
    }
    Set<Trait> traits = EnumSet.of(Trait.COPIES_VALUES, Trait.SKIPS_PIXELS);
    if (Fill.keepsBinary(step.get(FILL))) {
      traits.add(Trait.KEEPS_BINARY);
    }
    return traits;
  }

  private static boolean copies(Step step) {
    return step.get(METHOD) == Method.SAMPLE
        || (movesWholePixels(step) && !Averaging.converts(step));
  }

  private static boolean movesWholePixels(Step step) {
    return step.has(ANGLE) && Turn.movesWholePixels(step.get(ANGLE), step.get(SCALE));
  }

  @Override
  protected String ownObjection(Key<?> key, Step step, Picture source) {
    boolean averaging = key == Keys.OUTPUT || key == Keys.NAN || key == Keys.PALETTE;
    return averaging && step.get(METHOD) == Method.SAMPLE
        ? "method=sample only copies pixels"
        : null;
  }

  @Override
  protected Step forAlpha(Step step) {
    return step.withText(FILL, "0");
  }

  @Override
  protected Key<?> sizeKey(Step step) {
    return step.has(SCALE) ? SCALE : ANGLE;
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    if (!step.has(ANGLE)) {
      throw ScalingException.wrongKey(
          ANGLE.name(), "The step rotate needs an 'angle' in degrees, such as angle=1.5.");
    }
    Turn turn =
        new Turn(source, step.get(ANGLE), step.get(SCALE), step.get(CANVAS) == Canvas.EXPAND);
    Picture values = copies(step) ? source : Averaging.prepare(step, source);
    Picture reduced = copies(step) ? source : reduce(step, source);
    Pixels fill = Fill.pixel(step.get(FILL), values, reduced.type());
    Affine toReduced =
        Affine.scaling(
            (double) reduced.width() / source.width(), (double) reduced.height() / source.height());
    Method method = movesWholePixels(step) ? Method.SAMPLE : step.get(METHOD);
    Rotated turned =
        new Rotated(
            AnyOrder.rasterOf(reduced),
            turn.toSource.then(toReduced),
            turn.width,
            turn.height,
            Interpolation.valueOf(method.name()),
            fill,
            step.get(Keys.NAN) == Keys.Nan.SPREAD);
    return reduced.with(turned).withGrid(turn.grid);
  }

  /** The source in the result's type, and reduced by area if it is to shrink much. */
  private static Picture reduce(Step step, Picture source) {
    double factor = step.get(SCALE) < INTERPOLATES_FROM ? step.get(SCALE) : 1;
    Size size =
        Size.unchanged(source)
            .withPlane(reduced(source.width(), factor), reduced(source.height(), factor));
    return Averaging.resample(step, source, size, Filters::area);
  }

  private static Axis reduced(int side, double factor) {
    return Axis.resized(side, (int) Math.max(1, Math.round(side * factor)));
  }
}
