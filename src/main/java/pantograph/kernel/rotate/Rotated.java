package pantograph.kernel.rotate;

import java.util.function.Supplier;
import pantograph.kernel.Affine;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/**
 * Each plane of a source, turned and scaled. It interpolates and does not filter, so a source that
 * is to shrink much should be reduced first. The source is read in many small rectangles, which a
 * sequential raster would have to compute from the top each time.
 */
public final class Rotated extends Raster {
  private final Supplier<Raster> source;
  private final Affine toSource;
  private final Interpolation interpolation;
  private final Pixels fill;
  private final boolean spreadsNan;

  /**
   * @param source gives each reader the source, or its own view of {@link HeldPlanes}
   * @param toSource takes a point of the result to the point of the source that it shows
   * @param fill the one pixel that stands wherever a center falls outside the source
   * @param spreadsNan whether a NaN spoils every result that it has a weight in, and not only those
   *     whose center lies in it
   */
  public Rotated(
      Supplier<Raster> source,
      Affine toSource,
      int width,
      int height,
      Interpolation interpolation,
      Pixels fill,
      boolean spreadsNan) {
    super(fill.type(), width, height, source.get().depth());
    this.source = source;
    this.toSource = toSource;
    this.interpolation = interpolation;
    this.fill = fill;
    this.spreadsNan = spreadsNan;
  }

  @Override
  public RowReader open(int from, int to) {
    return new BandReader(this, new Tiles(source.get(), toSource, interpolator(), fill), from, to);
  }

  private Interpolator interpolator() {
    switch (interpolation) {
      case SAMPLE:
        return new SampleInterpolator();
      case LINEAR:
        if (type() == PixelType.FLOAT) {
          return new FloatLinearInterpolator(spreadsNan);
        }
        return type() == PixelType.RGB
            ? new RgbLinearInterpolator()
            : new GrayLinearInterpolator(type(), new SkewedLine(toSource));
      case CUBIC:
        return new CubicInterpolator(spreadsNan);
      default:
        return new SplineInterpolator(spreadsNan);
    }
  }
}
