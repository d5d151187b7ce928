package pantograph.kernel.leptonica;

import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import pantograph.kernel.Axis;
import pantograph.kernel.Raster;
import pantograph.kernel.Sampled;
import pantograph.kernel.resample.Resampled;
import pantograph.kernel.resample.Rounding;
import pantograph.kernel.resample.Treatment;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Weights;

/**
 * Leptonica's scaling functions for 8-bit and RGB rasters, with the way they hand over to each
 * other. Float factors are compared with double limits, so that 0.7f counts as below 0.7.
 */
public final class LeptonicaScaling {
  private static final double INTERPOLATES_FROM = 0.7;
  private static final double AREA_FROM = 0.02;
  private static final int MAX_HALVINGS = 4;
  private static final int MAX_BOX = 10000;

  /** Less than half a step, as totals here are above 256. */
  private static final Rounding PLUS_128 = (sum, total) -> (int) ((sum + 128) / total);

  private LeptonicaScaling() {}

  /** The result's size along an axis, which may be 0. */
  public static int size(int pixels, float factor) {
    return (int) ((double) (factor * pixels) + 0.5);
  }

  public static boolean interpolates(float sx, float sy) {
    return Math.max(sx, sy) >= INTERPOLATES_FROM;
  }

  /** Whether pixScale sharpens its result. */
  public static boolean sharpens(float sx, float sy) {
    float larger = Math.max(sx, sy);
    return larger > 0.2 && larger < 1.4 && !(sx == 1 && sy == 1);
  }

  /** pixScaleBySamplingWithShift and pixScaleBinaryWithShift, for any type. */
  public static PositionedRaster sample(
      Raster source, float sx, float sy, float shift, BooleanSupplier isBinary) {
    Axis x = resized(source.width(), sx);
    Axis y = resized(source.height(), sy);
    IntUnaryOperator column = sampler(x, shift);
    IntUnaryOperator row = sampler(y, shift);
    // A binary result that draws on a single column is its first pixel throughout.
    boolean stuck =
        column.applyAsInt(x.result() - 1) == 0 && !(sx == 1 && sy == 1) && isBinary.getAsBoolean();
    Raster picks = picked(source, x, y, column, stuck ? i -> 0 : row);
    return new PositionedRaster(
        "sample", picks, x, y, i -> column.applyAsInt(i) + 0.5, i -> row.applyAsInt(i) + 0.5);
  }

  /** pixScaleLI, and pixScaleGeneral without its sharpening. */
  public static PositionedRaster linear(Raster source, float sx, float sy) {
    if (!interpolates(sx, sy)) {
      return area(source, sx, sy);
    }
    Axis x = resized(source.width(), sx);
    Axis y = resized(source.height(), sy);
    WindowWeights across = WindowWeights.linear(x);
    WindowWeights down = WindowWeights.linear(y);
    // Sums of 256ths are exact in the engine, whose own rounding is then Leptonica's.
    Treatment treatment =
        sx == sy && (sx == 2 || sx == 4)
            ? Treatment.DEFAULT.rounded(Rounding.DOWN)
            : Treatment.DEFAULT;
    Raster mixed = new Resampled(source, across, down, treatment);
    return new PositionedRaster("linear", mixed, x, y, fromCorner(x), fromCorner(y));
  }

  /** pixScaleAreaMap. */
  public static PositionedRaster area(Raster source, float sx, float sy) {
    if (Math.min(sx, sy) < AREA_FROM) {
      return smooth(source, sx, sy);
    }
    if (interpolates(sx, sy)) {
      return linear(source, sx, sy);
    }
    for (int halvings = 1; halvings <= MAX_HALVINGS; halvings++) {
      if (sx == sy && sx == 1f / (1 << halvings)) {
        return halved(source, halvings);
      }
    }
    Axis x = resized(source.width(), sx);
    Axis y = resized(source.height(), sy);
    WindowWeights across = WindowWeights.area(x);
    WindowWeights down = WindowWeights.area(y);
    Raster means = filtered(source, across, down, PLUS_128);
    Raster corners = picked(source, x, y, across::first, down::first);
    Raster patched =
        new RasterWithBorder(means, corners, across.clearOfLastPixel(), down.clearOfLastPixel());
    return new PositionedRaster("area", patched, x, y, across::middle, down::middle);
  }

  /** pixScaleSmooth. */
  public static PositionedRaster smooth(Raster source, float sx, float sy) {
    if (interpolates(sx, sy)) {
      return linear(source, sx, sy);
    }
    int width = source.width();
    int height = source.height();
    int box = Math.max(2, Math.min(MAX_BOX, (int) (1f / Math.min(sx, sy) + 0.5)));
    if (width < box || height < box) {
      Axis x = Axis.resized(width, 1);
      Axis y = Axis.resized(height, 1);
      return new PositionedRaster(
          "smooth", picked(source, x, y, i -> width / 2, i -> height / 2), x, y, 0, 0);
    }
    Axis x = Axis.resized(width, Math.max(1, size(width, sx)));
    Axis y = Axis.resized(height, Math.max(1, size(height, sy)));
    WindowWeights across = WindowWeights.boxes(x, box);
    WindowWeights down = WindowWeights.boxes(y, box);
    float share = 1f / (box * box);
    Raster means = filtered(source, across, down, (sum, total) -> (int) (sum * share));
    return new PositionedRaster("smooth", means, x, y, across::middle, down::middle);
  }

  private static PositionedRaster halved(Raster source, int halvings) {
    Raster level = source;
    for (int i = 0; i < halvings; i++) {
      Weights across = Filters.area(Axis.blocks(level.width(), 2, false));
      level =
          filtered(
              level, across, Filters.area(Axis.blocks(level.height(), 2, false)), Rounding.DOWN);
    }
    Axis x = Axis.blocks(source.width(), 1 << halvings, false);
    return new PositionedRaster(
        "area", level, x, Axis.blocks(source.height(), 1 << halvings, false), 0, 0);
  }

  /** Interpolation puts the first result pixel's center on the first source pixel's. */
  private static IntToDoubleFunction fromCorner(Axis axis) {
    float step = 16f * axis.source() / axis.result();
    return i -> (long) (step * i) / 16.0 + 0.5;
  }

  private static Axis resized(int pixels, float factor) {
    return Axis.resized(pixels, size(pixels, factor));
  }

  private static IntUnaryOperator sampler(Axis axis, float shift) {
    float step = (float) axis.source() / axis.result();
    return i -> Math.min((int) (step * i + shift), axis.source() - 1);
  }

  private static Raster picked(
      Raster source, Axis x, Axis y, IntUnaryOperator column, IntUnaryOperator row) {
    return new Sampled(source, x.result(), y.result(), column, row);
  }

  private static Raster filtered(Raster source, Weights x, Weights y, Rounding rounding) {
    return new Resampled(source, x, y, Treatment.DEFAULT.rounded(rounding));
  }
}
