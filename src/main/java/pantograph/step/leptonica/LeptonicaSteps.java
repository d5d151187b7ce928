package pantograph.step.leptonica;

import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Recolored;
import pantograph.kernel.leptonica.BorderedUnsharp;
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

/** What steps share under {@code convention=leptonica}: its input, its factors and its sizes. */
public final class LeptonicaSteps {
  /** One of Leptonica's scaling functions. */
  @FunctionalInterface
  public interface Function {
    PositionedRaster scale(Raster source, float sx, float sy);
  }

  private LeptonicaSteps() {}

  /** The source, unless it is 32-bit. */
  public static Picture accepted(Picture source) {
    if (source.type() == PixelType.FLOAT) {
      throw lacks("32-bit images");
    }
    return source;
  }

  /** The source as 8-bit gray or RGB. */
  public static Picture bytes(Step step, Picture source) {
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
  public static float[] factors(Step step, Picture source) {
    if (step.has(Keys.EDGE)) {
      throw new ScalingException(
          "'edge' does not apply here: Leptonica scales by 1/factor and has its own size rule.");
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
  public static Picture filter(Step step, Picture source, Function function) {
    return scale(step, bytes(step, source), function);
  }

  /** As {@link #filter}, for a function that converts nothing where both factors are 1. */
  public static Picture filterOrCopy(Step step, Picture source, Function function) {
    float[] factors = factors(step, source);
    boolean copies =
        factors[0] == 1 && factors[1] == 1 && step.get(Keys.PALETTE) != Keys.Palette.EXPAND;
    return copies
        ? source.scaled(accepted(source).raster(), Sizes.roughly(step, source))
        : filter(step, source, function);
  }

  /** Scales the source as it is. */
  public static Picture scale(Step step, Picture source, Function function) {
    Size asked = Sizes.roughly(step, accepted(source));
    float[] factors = factors(step, source);
    PositionedRaster placed = function.scale(source.raster(), factors[0], factors[1]);
    if (Math.min(placed.width(), placed.height()) < 1
        || Math.max(placed.width(), placed.height()) > Sizes.MAX_SIDE) {
      throw new ScalingException(
          "With convention=leptonica the result would be "
              + placed.width()
              + " x "
              + placed.height()
              + " pixels, and each side must be from 1 to "
              + Sizes.MAX_SIDE
              + ".");
    }
    Picture scaled = placed(source, placed, asked);
    return placed.method.equals(step.name()) ? scaled : scaled.noting(placed.method);
  }

  /** The result, on a grid that makes up for the way that Leptonica shifts features. */
  public static Picture placed(Picture source, PositionedRaster pixels, Size asked) {
    Picture scaled = source.scaled(pixels, asked.withPlane(pixels.x, pixels.y));
    return scaled.withGrid(scaled.grid().shifted(-pixels.shiftX, -pixels.shiftY));
  }

  /** Whole blocks; but an axis shorter than its block gives one pixel, unless blocks are 2 x 2. */
  public static Size minMaxBlocks(Step step, Picture source) {
    Size size = Sizes.roughly(step, source);
    return step.has(Keys.EDGE) || (size.x().block() == 2 && size.y().block() == 2)
        ? Sizes.required(step, source)
        : size.withPlane(wholeOrOnly(size.x()), wholeOrOnly(size.y()));
  }

  private static Axis wholeOrOnly(Axis blocks) {
    return Axis.blocks(blocks.source(), blocks.block(), blocks.result() == 1);
  }

  /** Sharpens 8-bit gray or RGB. */
  public static Picture sharpen(Picture source, double amount, int radius) {
    requireRadius(radius);
    return source.with(new BorderedUnsharp(source.raster(), (float) amount, radius));
  }

  public static void requireRadius(int radius) {
    if (radius > BorderedUnsharp.MAX_RADIUS) {
      throw new ScalingException(
          "'radius' must be 1 or 2 with convention=leptonica, not " + radius + ".");
    }
  }

  /** The refusal of something that Leptonica has no function for. */
  public static ScalingException lacks(String what) {
    return new ScalingException(
        "Leptonica has no such function for " + what + ", so leave out convention=leptonica.");
  }
}
