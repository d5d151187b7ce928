package pantograph.step.leptonica;

import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.color.Recolored;
import pantograph.kernel.leptonica.PositionedRaster;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Averaging;
import pantograph.step.size.PhysicalSizes;
import pantograph.step.size.Sizes;

/**
 * What the steps under {@code convention=leptonica} share: the images that Leptonica accepts, and
 * how it takes factors and rounds sizes.
 */
final class LeptonicaSteps {
  /** One of Leptonica's scaling functions. */
  @FunctionalInterface
  interface Function {
    PositionedRaster scale(Raster source, float sx, float sy);
  }

  private LeptonicaSteps() {}

  /** Leaves a step to its family, where that gives the pixels that Leptonica does. */
  static Picture exactly(Step step, Picture source) {
    return step.family().planOwnWay(step, source);
  }

  /** The source, unless it is 32-bit. */
  static Picture accepted(Picture source) {
    if (source.type() == PixelType.FLOAT) {
      throw lacks("32-bit images");
    }
    return source;
  }

  /** The source as 8-bit gray or RGB. */
  static Picture bytes(Step step, Picture source) {
    if (accepted(source).type() != PixelType.GRAY16) {
      return Averaging.expandPalette(step, source);
    }
    Raster topBits =
        new Recolored(
            source.raster(),
            PixelType.GRAY8,
            (in, from, out, to, count) -> {
              short[] deep = in.shorts();
              byte[] grays = out.bytes();
              for (int i = 0; i < count; i++) {
                grays[to + i] = (byte) (deep[from + i] >> 8);
              }
            });
    return source.withNewValues(topBits);
  }

  /** The X and Y factors, as Leptonica would be given them or work them out. */
  static float[] factors(Step step, Picture source) {
    if (step.has(Keys.EDGE)) {
      throw Keys.EDGE.refusal(
          "does not apply here: Leptonica scales by 1/factor and has its own size rule.");
    }
    if (step.has(Keys.DPI)) {
      // It knows resolutions as whole numbers, and goes by the horizontal one alone.
      Grid grid = source.grid();
      float from =
          grid.isCalibrated()
              ? (float) Math.max(1, Math.floor(PhysicalSizes.dpi(grid.x()) + 0.5))
              : step.get(Keys.ASSUME).floatValue();
      float factor = step.get(Keys.DPI).floatValue() / from;
      return new float[] {factor, factor};
    }
    double[] asked = Sizes.factors(step, source);
    return new float[] {(float) asked[0], (float) asked[1]};
  }

  /** Scales 8-bit gray or RGB, to which the source is converted. */
  static Picture filter(Step step, Picture source, Function function) {
    return scale(step, bytes(step, source), function);
  }

  /** As {@link #filter}, for a function that converts nothing where both factors are 1. */
  static Picture filterOrCopy(Step step, Picture source, Function function) {
    float[] factors = factors(step, source);
    boolean copies =
        factors[0] == 1 && factors[1] == 1 && step.get(Keys.PALETTE) != Keys.Palette.EXPAND;
    return copies
        ? source.scaled(accepted(source).raster(), Sizes.roughly(step, source))
        : filter(step, source, function);
  }

  /** Scales the source as it is. */
  static Picture scale(Step step, Picture source, Function function) {
    Size asked = Sizes.roughly(step, accepted(source));
    float[] factors = factors(step, source);
    PositionedRaster placed = function.scale(source.raster(), factors[0], factors[1]);
    if (Math.min(placed.width(), placed.height()) < 1
        || Math.max(placed.width(), placed.height()) > Sizes.MAX_SIDE) {
      throw ScalingException.wrongKey(
          "convention",
          String.format(
              "With convention=leptonica the result would be %s x %s pixels, and each side"
                  + " must be from 1 to %s.",
              placed.width(), placed.height(), Sizes.MAX_SIDE));
    }
    Picture scaled = placed(source, placed, asked);
    return placed.method.equals(step.name()) ? scaled : scaled.noting(placed.method);
  }

  /** The result, on a grid that makes up for the way that Leptonica shifts features. */
  static Picture placed(Picture source, PositionedRaster pixels, Size asked) {
    Picture scaled = source.scaled(pixels, asked.withPlane(pixels.x, pixels.y));
    return scaled.withGrid(scaled.grid().shifted(-pixels.shiftX, -pixels.shiftY));
  }

  /** The refusal of something that Leptonica has no function for. */
  static ScalingException lacks(String what) {
    return refusal("Leptonica has no such function for " + what);
  }

  static ScalingException refusal(String limit) {
    return ScalingException.unsupported(limit + ", so leave out convention=leptonica.");
  }
}
