package pantograph.kernel.binary;

import java.util.function.IntUnaryOperator;
import pantograph.kernel.Axis;
import pantograph.kernel.Raster;
import pantograph.kernel.Sampled;

/** The ways to reduce a two-valued 8-bit raster to gray. No axis may grow. */
public final class Grays {
  private final Raster source;
  private final int black;
  private final int white;

  public Grays(Raster source, int black, int white) {
    this.source = source;
    this.black = black;
    this.white = white;
  }

  /** 255 times the white share of each result pixel. */
  public Raster coverage(Axis x, Axis y) {
    return BlockCoverage.canCount(x, y)
        ? new BlockCoverage(source, black, white, x, y, Shading.EXACT)
        : new OverlapCoverage(source, black, white, x, y);
  }

  /** The same for an image that is packed already. */
  public static byte[] coverage(Bitmap bitmap, Axis x, Axis y) {
    return BlockCoverage.canCount(x, y)
        ? BlockCoverage.count(bitmap, x, y)
        : OverlapCoverage.count(bitmap, x, y);
  }

  /** Counts the four source pixels under the centers of each result pixel's quarters. */
  public Raster fast(Axis x, Axis y) {
    Raster twice =
        new Sampled(source, 2 * x.result(), 2 * y.result(), halfCenters(x), halfCenters(y));
    return new Grays(twice, black, white)
        .coverage(Axis.blocks(twice.width(), 2, true), Axis.blocks(twice.height(), 2, true));
  }

  /** Blends the power-of-two reductions around the factor, each sampled at the pixel's center. */
  public Raster mipmap(Axis x, Axis y) {
    int fineX = Integer.highestOneBit((int) x.pitch());
    int fineY = Integer.highestOneBit((int) y.pitch());
    Raster fine = level(x, y, fineX, fineY);
    double fineShare = 2 * Math.min(fineX / x.pitch(), fineY / y.pitch()) - 1;
    if (fineShare == 1) {
      return fine;
    }
    Raster coarse =
        level(x, y, fineX == x.block() ? fineX : 2 * fineX, fineY == y.block() ? fineY : 2 * fineY);
    return new BlendedLevels(fine, coarse, (float) fineShare, 0.5f);
  }

  private Raster level(Axis x, Axis y, int blockWidth, int blockHeight) {
    Raster level =
        coverage(
            Axis.blocks(x.source(), blockWidth, true), Axis.blocks(y.source(), blockHeight, true));
    return new Sampled(
        level,
        x.result(),
        y.result(),
        i -> x.center(i) / blockWidth,
        i -> y.center(i) / blockHeight);
  }

  private static IntUnaryOperator halfCenters(Axis axis) {
    return half -> {
      long start = axis.startTick(half / 2);
      long length = axis.endTick(half / 2) - start;
      return (int) ((4 * start + (1 + 2 * (half % 2)) * length) / (4L * axis.ticksPerPixel()));
    };
  }
}
