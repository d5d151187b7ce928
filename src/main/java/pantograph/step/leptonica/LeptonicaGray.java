package pantograph.step.leptonica;

import java.util.function.IntUnaryOperator;
import pantograph.kernel.Axis;
import pantograph.kernel.Raster;
import pantograph.kernel.Sampled;
import pantograph.kernel.binary.BlendedLevels;
import pantograph.kernel.binary.BlockCoverage;
import pantograph.kernel.binary.Shading;
import pantograph.kernel.leptonica.LeptonicaScaling;
import pantograph.kernel.leptonica.PositionedRaster;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.ToGray;
import pantograph.step.family.GrayReduction;
import pantograph.step.family.TwoTone;
import pantograph.step.size.Sizes;

/** {@code to-gray} as Leptonica does it: every factor is built from six ways to count blocks. */
final class LeptonicaGray {
  private static final int[] BLOCKS = {2, 3, 4, 6, 8, 16};

  /** The factors that the fast method takes for those blocks, give or take {@link #NEAR}. */
  private static final float[] NOMINAL = {0.5f, 0.33333f, 0.25f, 0.16666f, 0.125f, 0.0625f};

  private static final float NEAR = 0.0001f;

  private final Picture source;
  private final TwoTone tones;

  private LeptonicaGray(Picture source, TwoTone tones, Size asked) {
    Size unchanged = Size.unchanged(source);
    // The asked size knows an assumed resolution, which the result must get too.
    this.source = source.scaled(source.raster(), asked.withPlane(unchanged.x(), unchanged.y()));
    this.tones = tones;
  }

  static Picture plan(Step step, Picture source) {
    Size size = Sizes.required(LeptonicaBlocks.droppingEdge(step), source);
    return new LeptonicaGray(source, GrayReduction.check(step, source, size), size)
        .reduce(step, Sizes.factors(step, source));
  }

  private Picture reduce(Step step, double[] factors) {
    float scale = (float) factors[0];
    if (scale != (float) factors[1]) {
      throw refusal("takes one factor for both axes");
    }
    ToGray.Method method = step.get(ToGray.METHOD);
    if (Sizes.hasBlocks(step) && method == ToGray.Method.COVERAGE) {
      for (int block : BLOCKS) {
        if (factors[0] == 1.0 / block) {
          return counted(source, block);
        }
      }
      throw refusal("counts only blocks of 2, 3, 4, 6, 8 or 16");
    }
    if (scale >= 1 || (int) (scale * Math.min(source.width(), source.height())) < 2) {
      throw refusal("needs a factor below 1 that leaves at least 2 x 2 pixels");
    }
    for (int i = 0; i < BLOCKS.length; i++) {
      boolean near = scale > NOMINAL[i] - NEAR && scale < NOMINAL[i] + NEAR;
      boolean halves = scale == NOMINAL[i] && Integer.bitCount(BLOCKS[i]) == 1;
      if (halves || (near && method == ToGray.Method.FAST)) {
        return counted(source, BLOCKS[i]);
      }
    }
    return scale < 1 / 16f ? tiny(method, 16 * scale) : between(method, scale);
  }

  /**
   * Scales by a factor below 1/16. Leptonica compares the rest with 0.7 as a double for the mipmap
   * method, and as a float for the others.
   */
  private Picture tiny(ToGray.Method method, float rest) {
    Picture sixteenth = counted(source, 16);
    return placed(
        sixteenth,
        rest < (method == ToGray.Method.MIPMAP ? 0.7 : 0.7f)
            ? LeptonicaScaling.smooth(sixteenth.raster(), rest, rest)
            : LeptonicaScaling.linear(sixteenth.raster(), rest, rest));
  }

  private Picture between(ToGray.Method method, float scale) {
    if (method == ToGray.Method.MIPMAP) {
      return mipmap(scale);
    }
    if (method == ToGray.Method.FAST || scale > 0.5f) {
      return sampledAndCounted(scale, 2);
    }
    if (scale > 0.25f) {
      return sampledAndCounted(scale, scale > 0.33333f ? 3 : 4);
    }
    return scale == 0.16667f
        ? counted(source, 6)
        : sampledAndCounted(scale, scale > 0.16667f ? 6 : 8);
  }

  private Picture sampledAndCounted(float scale, int block) {
    float first = block * scale;
    return counted(
        placed(source, LeptonicaScaling.sample(source.raster(), first, first, 0.5f, () -> true)),
        block);
  }

  private Picture mipmap(float scale) {
    int block = 1;
    while (scale <= 0.5f / block) {
      block *= 2;
    }
    float ratio = 2 * (block * scale);
    float pitch = 1 / ratio;
    Raster fine = counted(source, block).raster();
    Picture coarse = counted(source, 2 * block);
    int width = (int) ((double) ratio * coarse.width());
    int height = (int) ((double) ratio * coarse.height());
    IntUnaryOperator inCoarse = i -> (int) (pitch * i);
    IntUnaryOperator inFine = i -> 2 * inCoarse.applyAsInt(i);
    Raster blend =
        new BlendedLevels(
            new Sampled(fine, width, height, inFine, inFine),
            new Sampled(coarse.raster(), width, height, inCoarse, inCoarse),
            ratio - 1,
            0);
    return resized(
        coarse, blend, Axis.resized(coarse.width(), width), Axis.resized(coarse.height(), height));
  }

  /** Leptonica cuts the result's width to a multiple of 8 for blocks of 3 and 6, and of 2 for 4. */
  private Picture counted(Picture binary, int block) {
    int multiple = block % 3 == 0 ? 8 : block == 4 ? 2 : 1;
    int width = binary.width() - binary.width() % (block * multiple);
    if (width == 0 || binary.height() < block) {
      throw refusal("leaves no pixel of an image this small");
    }
    Axis x = Axis.blocks(width, block, false);
    Axis y = Axis.blocks(binary.height(), block, false);
    Raster gray =
        new BlockCoverage(binary.raster(), tones.black, tones.white, x, y, Shading.LEPTONICA);
    return resized(binary.withNewValues(binary.raster()), gray, x, y);
  }

  private static Picture placed(Picture before, PositionedRaster pixels) {
    return LeptonicaSteps.placed(before, pixels, Size.unchanged(before));
  }

  private static Picture resized(Picture before, Raster pixels, Axis x, Axis y) {
    return before.scaled(pixels, Size.unchanged(before).withPlane(x, y));
  }

  private static ScalingException refusal(String limit) {
    return LeptonicaSteps.refusal("Leptonica's to-gray " + limit);
  }
}
