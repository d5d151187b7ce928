package pantograph.step;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Sampled;
import pantograph.kernel.subsample.ChannelCorners;
import pantograph.kernel.subsample.WeightedGray;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;

/** The step {@code subsample}: smaller, and gray or binary, in one pass. */
public final class Subsample extends Family {
  /** The channel that stands for a color. */
  public enum Channel {
    GREEN(8),
    RED(16),
    BLUE(0);

    private final int shift;

    Channel(int shift) {
      this.shift = shift;
    }
  }

  /** Accepts weights that are rounded to three places, such as 0.333 three times. */
  private static final double WEIGHT_TOLERANCE = 0.0015;

  public static final Key<Channel> CHANNEL =
      Key.choice(
          "channel",
          "Channel",
          Channel.GREEN,
          "The channel of a color image that becomes the gray.");
  public static final Key<List<Double>> WEIGHTS =
      Key.optional(
          "weights",
          "Red, green, blue weights",
          Syntax.list(Syntax.number(0, 1), 3, 3),
          "In place of a channel: the mean of the whole block, with weights that sum to 1, such as"
              + " 0.3,0.59,0.11.");
  public static final Key<Double> THRESHOLD =
      Key.optional(
          "threshold",
          "Threshold",
          Syntax.anyNumber(),
          "If given, the result is binary: black below this value.");

  public static final Step STEP = new Step(new Subsample());

  private Subsample() {
    super(
        "subsample",
        "Takes the top left pixel of each block, from one channel or from gray: the quickest"
            + " preview, but it aliases and moves features. With weights it averages the block.",
        new KeyList().flatBlocks().and(CHANNEL, WEIGHTS, THRESHOLD, Keys.PALETTE, Keys.CONVENTION));
  }

  @Override
  protected String ownObjection(Key<?> key, Step step, Picture source) {
    if ((key == CHANNEL || key == WEIGHTS)
        && Averaging.expandPalette(step, source).type() != PixelType.RGB) {
      return "it is for RGB images, and this one is " + source.type();
    }
    return key == CHANNEL && step.has(WEIGHTS) ? "weights mixes all three channels" : null;
  }

  @Override
  protected Set<Trait> traits(Step step) {
    Set<Trait> traits = EnumSet.of(Trait.DROPS_TRANSPARENCY, Trait.KEEPS_BINARY);
    if (!step.has(WEIGHTS)) {
      traits.add(Trait.SKIPS_PIXELS);
    }
    if (step.has(THRESHOLD)) {
      traits.add(Trait.MAKES_BINARY);
    }
    return traits;
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Size size = Sizes.required(step, source);
    Picture values = Averaging.expandPalette(step, source);
    Raster gray =
        step.has(WEIGHTS)
            ? weighted(step, values.raster(), size)
            : corners(step, values.raster(), size);
    Picture small =
        (values.type() == PixelType.RGB ? values.withNewValues(gray) : values).scaled(gray, size);
    return step.has(THRESHOLD) ? binarized(small, step.get(THRESHOLD)) : small;
  }

  private static Raster corners(Step step, Raster source, Size size) {
    Axis x = size.x();
    Axis y = size.y();
    return source.type() == PixelType.RGB
        ? new ChannelCorners(source, x, y, step.get(CHANNEL).shift)
        : new Sampled(source, x.result(), y.result(), x::first, y::first);
  }

  private static Raster weighted(Step step, Raster source, Size size) {
    if (step.has(CHANNEL)) {
      throw CHANNEL.refusal("and 'weights' contradict each other: give only one.");
    }
    List<Double> given = step.get(WEIGHTS);
    double[] weights = {given.get(0), given.get(1), given.get(2)};
    if (Math.abs(weights[0] + weights[1] + weights[2] - 1) > WEIGHT_TOLERANCE) {
      throw WEIGHTS.refusal(
          "must sum to 1, as 0.3,0.59,0.11 do, and " + step.text(WEIGHTS) + " do not.");
    }
    return WeightedGray.exact(source, size.x(), size.y(), weights);
  }

  /**
   * Thresholds the reduced picture. If it still has a palette, the user asked for its indices as
   * values.
   */
  private static Picture binarized(Picture gray, double threshold) {
    Step step = ToBinary.STEP.with(ToBinary.THRESHOLD, threshold);
    if (Averaging.isIndexed(step, gray)) {
      step = step.with(Keys.PALETTE, Keys.Palette.VALUES);
    }
    boolean oneBit = gray.description().wantsOneBit();
    return step.family().apply(step, gray).described(before -> before.withOneBit(oneBit));
  }
}
