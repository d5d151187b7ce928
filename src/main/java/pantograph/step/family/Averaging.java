package pantograph.step.family;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.color.Recolored;
import pantograph.kernel.color.SplitColors;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.resample.Resampled;
import pantograph.kernel.resample.Treatment;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Weights;
import pantograph.picture.Channel;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.picture.Substitutes;
import pantograph.step.Keys;
import pantograph.step.Step;

/** What all steps that mix values share: the keys light, output, nan and palette. */
public final class Averaging {
  private Averaging() {}

  /** Scales by the weights that {@code method} gives for each axis. */
  public static Picture resample(
      Step step, Picture source, Size size, Function<Axis, Weights> method) {
    Substitutes stored = source.description().annotation(Substitutes.class);
    boolean mayUseLevel =
        stored != null
            && step.family().has(Trait.AVERAGES_AREAS, step)
            && step.get(Keys.LIGHT) == Keys.Light.STORED
            && step.get(Keys.CONVENTION) != Keys.Convention.LEPTONICA;
    Substitutes.Level level = mayUseLevel ? stored.under(source.raster(), size) : null;
    Raster reduced = level == null ? null : level.pixels(level.over(size));
    Picture prepared =
        prepare(step, reduced == null ? source : source.with(reduced).noting(level.name));
    return prepared.scaled(
        resampled(step, prepared, reduced == null ? size : level.over(size), method), size);
  }

  private static Raster resampled(
      Step step, Picture prepared, Size size, Function<Axis, Weights> method) {
    Transfer light = transfer(step);
    if (size.isUnchanged() && step.get(Keys.OUTPUT) == Keys.Output.SAME) {
      return prepared.raster();
    }
    if (light == null) {
      return filter(prepared.raster(), size, method, treatment(step));
    }
    Treatment treatment = treatment(step).inLight(light);
    // Under an inverting LUT, it is the displayed value that encodes light.
    return prepared.colors().isInverted()
        ? Recolored.inverted(filter(Recolored.inverted(prepared.raster()), size, method, treatment))
        : filter(prepared.raster(), size, method, treatment);
  }

  /**
   * Gives each result pixel the sum of the calibrated values under it, in 32 bits. A source pixel
   * that lies under several is split by area.
   */
  public static Picture sum(Step step, Picture source, Size size) {
    Picture values = calibrate(expandPalette(step, source));
    if (values.type() == PixelType.RGB) {
      values = splitColors(values);
    }
    Raster sums = filter(values.raster(), size, Filters::sum, treatment(step).asFloat());
    return values.withSums(sums).scaled(sums, size);
  }

  /** The source with values that can be mixed, and calibrated if the result is to be 32-bit. */
  public static Picture prepare(Step step, Picture source) {
    Picture expanded = expandPalette(step, source);
    return step.get(Keys.OUTPUT) == Keys.Output.FLOAT ? calibrate(expanded) : expanded;
  }

  /** Whether the step asks for 32 bits or for a palette's colors, even of pixels that it copies. */
  public static boolean converts(Step step) {
    return step.get(Keys.OUTPUT) == Keys.Output.FLOAT
        || step.get(Keys.PALETTE) == Keys.Palette.EXPAND;
  }

  /** The source in the type that the step asks for. */
  public static Picture converted(Step step, Picture source) {
    return converts(step) ? resample(step, source, Size.unchanged(source), Filters::area) : source;
  }

  /** The step's result type and its rule for NaN. */
  public static Treatment treatment(Step step) {
    Treatment treatment = Treatment.DEFAULT;
    if (step.get(Keys.OUTPUT) == Keys.Output.FLOAT) {
      treatment = treatment.asFloat();
    }
    return step.get(Keys.NAN) == Keys.Nan.SPREAD ? treatment.spreadingNan() : treatment;
  }

  /** Whether the source's values are indices of colors, as found or as the step says. */
  public static boolean isIndexed(Step step, Picture source) {
    if (source.type() != PixelType.GRAY8 || source.channels() > 1) {
      return false;
    }

    return step.get(Keys.PALETTE) == Keys.Palette.AUTO
        ? source.values().calibratedValues() == null && source.colors().isPalette()
        : step.get(Keys.PALETTE) == Keys.Palette.EXPAND;
  }

  /** An indexed source as gray or RGB; any other as it is. */
  public static Picture expandPalette(Step step, Picture source) {
    if (!isIndexed(step, source)) {
      return source;
    }
    int[] colors = source.colors().table();
    if (!source.colors().isGray()) {
      return source.withNewValues(Recolored.toRgb(source.raster(), colors));
    }
    byte[] grays = new byte[colors.length];
    for (int i = 0; i < colors.length; i++) {
      grays[i] = (byte) colors[i];
    }
    return source.withNewValues(Recolored.toGray(source.raster(), grays));
  }

  /** The curve between stored values and light, or null if the step averages stored values. */
  static Transfer transfer(Step step) {
    switch (step.get(Keys.LIGHT)) {
      case SRGB:
        return Transfer.srgb();
      case GAMMA_2_2:
        return Transfer.gamma22();
      default:
        return null;
    }
  }

  /** Each RGB channel as three 8-bit channels. */
  private static Picture splitColors(Picture rgb) {
    List<Channel> channels = new ArrayList<>();
    for (int c = 0; c < rgb.channels(); c++) {
      Channel.redGreenBlue().forEach(primary -> channels.add(primary.withName(null)));
    }
    return rgb.withNewValues(new SplitColors(rgb.raster()))
        .described(before -> before.withChannels(channels, Description.ChannelMode.COMPOSITE));
  }

  private static Picture calibrate(Picture source) {
    float[] values = source.values().calibratedValues();
    return values == null
        ? source
        : source.withCalibratedValues(Recolored.toFloat(source.raster(), values));
  }

  private static Raster filter(
      Raster source, Size size, Function<Axis, Weights> method, Treatment treatment) {
    return new Resampled(
        source, method.apply(size.x()), method.apply(size.y()), method.apply(size.z()), treatment);
  }
}
