package pantograph.step.family;

import java.util.function.Function;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Recolored;
import pantograph.kernel.SplitColors;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.resample.Resampled;
import pantograph.kernel.resample.Treatment;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Weights;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.picture.Size;
import pantograph.step.Keys;
import pantograph.step.Step;

/** What all steps that mix values share: the keys light, output, nan and palette. */
public final class Averaging {
  private Averaging() {}

  /** Scales by the weights that {@code method} gives for each axis. */
  public static Picture resample(
      Step step, Picture source, Size size, Function<Axis, Weights> method) {
    Picture prepared = prepare(step, source);
    Treatment treatment = treatment(step);
    Keys.Light light = step.get(Keys.LIGHT);
    if (size.isUnchanged() && step.get(Keys.OUTPUT) == Keys.Output.SAME) {
      return prepared.scaled(prepared.raster(), size);
    }
    if (light == Keys.Light.STORED) {
      return prepared.scaled(filter(prepared.raster(), size, method, treatment), size);
    }
    treatment = treatment.inLight(light == Keys.Light.SRGB ? Transfer.srgb() : Transfer.gamma22());
    // Under an inverting LUT, it is the displayed value that encodes light.
    return prepared.scaled(
        prepared.values().isInverted()
            ? Recolored.inverted(
                filter(Recolored.inverted(prepared.raster()), size, method, treatment))
            : filter(prepared.raster(), size, method, treatment),
        size);
  }

  /** Shares calibrated values out by overlap, as 32-bit. */
  public static Picture sum(Step step, Picture source, Size size) {
    Picture values = calibrate(expandPalette(step, source));
    if (values.type() == PixelType.RGB) {
      values =
          values
              .with(new SplitColors(values.raster()), PixelValues.PLAIN)
              .withSeries(3 * values.channels(), values.frames());
    }
    Raster sums = filter(values.raster(), size, Filters::sum, treatment(step).asFloat());
    return values.with(sums, values.values().summed()).scaled(sums, size);
  }

  /** The source with values that can be mixed, and calibrated if the result is to be 32-bit. */
  public static Picture prepare(Step step, Picture source) {
    Picture expanded = expandPalette(step, source);
    return step.get(Keys.OUTPUT) == Keys.Output.FLOAT ? calibrate(expanded) : expanded;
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
    PixelValues look = source.values();
    return step.get(Keys.PALETTE) == Keys.Palette.AUTO
        ? look.calibratedValues() == null && look.colors().isPalette()
        : step.get(Keys.PALETTE) == Keys.Palette.EXPAND;
  }

  /** An indexed source as gray or RGB; any other as it is. */
  public static Picture expandPalette(Step step, Picture source) {
    if (!isIndexed(step, source)) {
      return source;
    }
    int[] colors = source.values().colors().table();
    if (!source.values().colors().isGray()) {
      return source.with(Recolored.toRgb(source.raster(), colors), PixelValues.PLAIN);
    }
    byte[] grays = new byte[colors.length];
    for (int i = 0; i < colors.length; i++) {
      grays[i] = (byte) colors[i];
    }
    return source.with(Recolored.toGray(source.raster(), grays), PixelValues.PLAIN);
  }

  private static Picture calibrate(Picture source) {
    float[] values = source.values().calibratedValues();
    return values == null
        ? source
        : source.with(Recolored.toFloat(source.raster(), values), source.values().calibrated());
  }

  private static Raster filter(
      Raster source, Size size, Function<Axis, Weights> method, Treatment treatment) {
    return new Resampled(
        source, method.apply(size.x()), method.apply(size.y()), method.apply(size.z()), treatment);
  }
}
