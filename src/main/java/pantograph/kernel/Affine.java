package pantograph.kernel;

/**
 * An immutable map of the plane that keeps straight lines straight. Pixel (i, j) covers the square
 * from (i, j) to (i + 1, j + 1), and Y grows downwards.
 */
public final class Affine {
  public static final Affine IDENTITY = new Affine(1, 0, 0, 0, 1, 0);

  private final double xx;
  private final double xy;
  private final double x0;
  private final double yx;
  private final double yy;
  private final double y0;

  /** Takes (x, y) to (xx x + xy y + x0, yx x + yy y + y0). */
  private Affine(double xx, double xy, double x0, double yx, double yy, double y0) {
    this.xx = xx;
    this.xy = xy;
    this.x0 = x0;
    this.yx = yx;
    this.yy = yy;
    this.y0 = y0;
  }

  public static Affine shift(double x, double y) {
    return new Affine(1, 0, x, 0, 1, y);
  }

  public static Affine scaling(double x, double y) {
    return new Affine(x, 0, 0, 0, y, 0);
  }

  /** Clockwise as displayed, about (0, 0). Exact for multiples of 90, and alike on all machines. */
  public static Affine rotation(double degrees) {
    double withinTurn = degrees % 360;
    long quarters = Math.round(withinTurn / 90);
    double rest = (withinTurn - 90 * quarters) * (Math.PI / 180);
    double cos = StrictMath.cos(rest);
    double sin = StrictMath.sin(rest);
    for (int i = 0; i < (quarters & 3); i++) {
      double before = cos;
      cos = -sin;
      sin = before;
    }
    return new Affine(cos, -sin, 0, sin, cos, 0);
  }

  /** This map, followed by another. */
  public Affine then(Affine next) {
    return new Affine(
        next.dx(xx, yx),
        next.dx(xy, yy),
        next.x(x0, y0),
        next.dy(xx, yx),
        next.dy(xy, yy),
        next.y(x0, y0));
  }

  public Affine inverse() {
    double determinant = xx * yy - xy * yx;
    Affine linear =
        new Affine(yy / determinant, -xy / determinant, 0, -yx / determinant, xx / determinant, 0);
    return shift(-x0, -y0).then(linear);
  }

  /** The X of the place that a point goes to. */
  public double x(double x, double y) {
    return dx(x, y) + x0;
  }

  public double y(double x, double y) {
    return dy(x, y) + y0;
  }

  /** How far the mapped point moves along X when the point moves by (x, y). */
  public double dx(double x, double y) {
    return xx * x + xy * y;
  }

  public double dy(double x, double y) {
    return yx * x + yy * y;
  }

  /** Whether X and Y each keep their direction, so that the map only scales and shifts. */
  public boolean isUpright() {
    return xy == 0 && yx == 0 && xx > 0 && yy > 0;
  }

  /** Whether level and plumb lines stay level or plumb, as under multiples of 90 degrees. */
  public boolean keepsAxes() {
    return (xy == 0 && yx == 0) || swapsAxes();
  }

  /** Whether X becomes Y, and Y becomes X. */
  public boolean swapsAxes() {
    return xx == 0 && yy == 0;
  }
}
