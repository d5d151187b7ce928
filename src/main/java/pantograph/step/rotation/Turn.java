package pantograph.step.rotation;

import pantograph.kernel.Affine;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.Rotate;
import pantograph.step.ScalingException;
import pantograph.step.size.PhysicalSizes;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Numbers;

/** The size of a turned picture, and where it lies over its source. */
public final class Turn {
  /** Keeps a side that is a rounding error above a whole number from growing by a pixel. */
  private static final double SLACK = 1e-7;

  private static final double MAX_ROUNDED_ASPECT = 1.05;

  public final int width;
  public final int height;

  /** Takes a point of the result to the point of the source that it shows. */
  public final Affine toSource;

  /** The result's calibration. */
  public final Grid grid;

  private final double scale;

  /** With {@code expands} the result holds the whole source, and else it has the same shape. */
  public Turn(Picture source, double angle, double scale, boolean expands) {

    this.scale = scale;
    double aspect = isRightAngle(angle) ? 1 : nearlySquareAspect(source);
    Affine forward =
        Affine.scaling(1, aspect).then(Affine.rotation(angle)).then(Affine.scaling(scale, scale));
    double across = source.width();
    double down = source.height();
    if (expands) {
      width = side("width", Math.abs(forward.dx(across, 0)) + Math.abs(forward.dx(0, down)));
      height = side("height", Math.abs(forward.dy(across, 0)) + Math.abs(forward.dy(0, down)));
    } else {
      width = side("width", Math.floor(across * scale + 0.5 + SLACK));
      height = side("height", Math.floor(down * scale + 0.5 + SLACK));
    }
    Affine centered =
        Affine.shift(-width / 2.0, -height / 2.0)
            .then(Affine.rotation(-angle))
            .then(Affine.scaling(1 / scale, 1 / scale / aspect))
            .then(Affine.shift(across / 2, down / 2));
    toSource = movesWholePixels(angle, scale) ? ontoPixelCenters(centered) : centered;
    grid = source.grid().turned(toSource, 1 / scale);
  }

  private static boolean isRightAngle(double angle) {
    return angle % 90 == 0;
  }

  /** Whether each result pixel is one source pixel, whatever the method. */
  public static boolean movesWholePixels(double angle, double scale) {
    return isRightAngle(angle) && scale == 1;
  }

  /** A quarter turn of an odd by even picture on its own canvas would fall between the pixels. */
  private static Affine ontoPixelCenters(Affine toSource) {
    double x = toSource.x(0.5, 0.5);
    double y = toSource.y(0.5, 0.5);
    return toSource.then(Affine.shift(Math.floor(x) + 0.5 - x, Math.floor(y) + 0.5 - y));
  }

  /**
   * A pixel's height over its width. Any scaling rounds the image's size and so leaves the pixels a
   * little off square. That much is accepted, and the result corrects it.
   */
  private static double nearlySquareAspect(Picture source) {
    AxisCalibration x = source.grid().x();
    AxisCalibration y = source.grid().y();
    if (!source.grid().isCalibrated()) {
      return 1;
    }
    if (!x.unit().equals(y.unit()) && (x.lengthUnit() == null || y.lengthUnit() == null)) {
      throw Rotate.ANGLE.refusal(
          String.format(
              "must be a multiple of 90 here, because X is in %s and Y is in %s.",
              x.unit(), y.unit()));
    }
    double pixelHeight = PhysicalSizes.pixelSizeIn(y, x);
    double aspect = pixelHeight / x.pixelSize();
    double rounding =
        Math.min(MAX_ROUNDED_ASPECT, 1 + 1.0 / source.width() + 1.0 / source.height());
    if (!(Math.max(aspect, 1 / aspect) <= rounding)) {
      throw Rotate.ANGLE.refusal(
          String.format(
              "must be a multiple of 90 here, because the pixels are not square but %s x %s"
                  + " %s. To make them square, use linear first, with pixel=%s.",
              Numbers.rounded(x.pixelSize()),
              Numbers.rounded(pixelHeight),
              x.unit(),
              Numbers.rounded(Math.min(x.pixelSize(), pixelHeight))));
    }
    return aspect;
  }

  private int side(String noun, double length) {
    double pixels = Math.max(1, Math.ceil(length - SLACK));
    if (!(pixels <= Sizes.MAX_SIDE)) {
      String key = scale == 1 ? "angle" : "scale";
      throw new ScalingException(
          ScalingException.Kind.TOO_LARGE,
          key,
          String.format(
              "'%s' gives a %s of %s, and it must be from 1 to %s.",
              key, noun, Numbers.print(pixels), Sizes.MAX_SIDE),
          null);
    }
    return (int) pixels;
  }
}
