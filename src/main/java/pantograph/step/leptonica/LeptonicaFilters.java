package pantograph.step.leptonica;

import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.color.Recolored;
import pantograph.kernel.dither.ErrorDiffusion;
import pantograph.kernel.leptonica.BorderedUnsharp;
import pantograph.kernel.leptonica.LeptonicaScaling;
import pantograph.kernel.leptonica.ThreeWayDiffusion;
import pantograph.picture.Picture;
import pantograph.step.Auto;
import pantograph.step.Keys;
import pantograph.step.Sample;
import pantograph.step.Sharpen;
import pantograph.step.Step;
import pantograph.step.ToBinary;
import pantograph.step.family.Averaging;
import pantograph.step.family.TwoTone;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Numbers;

/** The steps that scale by any factor, as Leptonica computes them. */
final class LeptonicaFilters {
  private LeptonicaFilters() {}

  static Picture linear(Step step, Picture source) {
    return LeptonicaSteps.filter(step, source, LeptonicaScaling::linear);
  }

  static Picture area(Step step, Picture source) {
    if (source.type() == PixelType.GRAY16) {
      throw LeptonicaSteps.lacks("16-bit images");
    }
    return LeptonicaSteps.filterOrCopy(step, source, LeptonicaScaling::area);
  }

  static Picture smooth(Step step, Picture source) {
    float[] factors = LeptonicaSteps.factors(step, source);
    if (source.type() == PixelType.GRAY16
        && !LeptonicaScaling.interpolates(factors[0], factors[1])) {
      throw LeptonicaSteps.lacks("16-bit images");
    }
    return LeptonicaSteps.filterOrCopy(step, source, LeptonicaScaling::smooth);
  }

  static Picture sample(Step step, Picture source) {
    float shift = step.get(Sample.SHIFT) == Sample.Shift.HALF ? 0.5f : 0;
    return LeptonicaSteps.scale(
        step,
        source,
        (raster, sx, sy) ->
            LeptonicaScaling.sample(raster, sx, sy, shift, () -> TwoTone.find(source).isPresent()));
  }

  /** Like pixScaleGeneral, it takes an amount of sharpening at any factor, and may not use it. */
  static Picture auto(Step step, Picture source) {
    if (step.has(Auto.RADIUS)) {
      requireRadius(step.get(Auto.RADIUS));
    }
    if (TwoTone.find(LeptonicaSteps.accepted(source)).isPresent()) {
      Picture sampled = sample(step, source);
      return step.get(Keys.PALETTE) == Keys.Palette.EXPAND
          ? Averaging.expandPalette(step, sampled)
          : sampled;
    }
    float[] factors = LeptonicaSteps.factors(step, source);
    Picture scaled = LeptonicaSteps.filterOrCopy(step, source, LeptonicaScaling::linear);
    boolean interpolates = LeptonicaScaling.interpolates(factors[0], factors[1]);
    double amount = step.has(Auto.SHARPEN) ? step.get(Auto.SHARPEN) : interpolates ? 0.4 : 0.2;
    int radius = step.has(Auto.RADIUS) ? step.get(Auto.RADIUS) : interpolates ? 2 : 1;
    return amount > 0 && LeptonicaScaling.sharpens(factors[0], factors[1])
        ? sharpen(scaled, amount, radius)
            .noting("then sharpen amount=" + Numbers.print(amount) + " radius=" + radius)
        : scaled.noting("not sharpened");
  }

  static Picture sharpen(Step step, Picture source) {
    Picture sharpened =
        sharpen(
            LeptonicaSteps.bytes(step, source), step.get(Sharpen.AMOUNT), step.get(Sharpen.RADIUS));
    boolean copies = step.get(Sharpen.AMOUNT) == 0 && step.get(Keys.PALETTE) != Keys.Palette.EXPAND;
    return copies ? source : sharpened;
  }

  private static Picture sharpen(Picture bytes, double amount, int radius) {
    requireRadius(radius);
    return bytes.with(new BorderedUnsharp(bytes.raster(), (float) amount, radius));
  }

  private static void requireRadius(int radius) {
    if (radius > BorderedUnsharp.MAX_RADIUS) {
      throw Sharpen.RADIUS.refusal("must be 1 or 2 with convention=leptonica, not " + radius + ".");
    }
  }

  static Picture toBinary(Step step, Picture source) {
    Picture gray = Averaging.expandPalette(step, source);
    if (gray.type() != PixelType.GRAY8) {
      throw LeptonicaSteps.lacks(gray.type() + " images");
    }
    if (step.get(ToBinary.METHOD) == ToBinary.Method.ORDERED) {
      throw LeptonicaSteps.lacks("'method=ordered'");
    }
    Picture scaled =
        Sizes.namesSize(step, gray)
            ? LeptonicaSteps.scale(step, gray, LeptonicaScaling::linear)
            : gray;
    Step threshold = ToBinary.STEP.with(Keys.PALETTE, Keys.Palette.VALUES);
    if (step.has(ToBinary.THRESHOLD)) {
      threshold = threshold.with(ToBinary.THRESHOLD, step.get(ToBinary.THRESHOLD));
    }
    Picture binary = LeptonicaSteps.exactly(threshold, scaled);
    if (step.get(ToBinary.METHOD) == ToBinary.Method.THRESHOLD) {
      return binary;
    }
    Raster displayed =
        scaled.colors().isInverted() ? Recolored.inverted(scaled.raster()) : scaled.raster();
    return binary.with(new ErrorDiffusion(displayed, ThreeWayDiffusion::new)).knownAsBinary();
  }
}
