package pantograph.image.roi;

import ij.gui.EllipseRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.process.FloatPolygon;

/** Ellipses and rotated rectangles from their moved vertices, which unequal factors shear. */
final class RotatedShapes {
  /** The cosine up to which an angle between single-precision edges counts as right. */
  private static final double RIGHT_ANGLE = 1e-3;

  private RotatedShapes() {}

  /** The vertices lie at equal steps, so those a quarter turn apart end conjugate diameters. */
  static Roi ellipse(FloatPolygon vertices) {
    int quarter = vertices.npoints / 4;
    double[] a = halfWay(vertices, 2 * quarter, 0);
    double[] b = halfWay(vertices, 3 * quarter, quarter);
    double turn = Math.atan2(2 * dot(a, b), dot(a, a) - dot(b, b)) / 2;
    double[] major = turned(a, b, turn);
    double[] minor = turned(a, b, turn + Math.PI / 2);
    double x = vertices.xpoints[0] - a[0];
    double y = vertices.ypoints[0] - a[1];
    double aspect = length(major) == 0 ? 1 : length(minor) / length(major);
    return new EllipseRoi(x - major[0], y - major[1], x + major[0], y + major[1], aspect);
  }

  /** A polygon where the corners are no longer right angles. */
  static Roi rectangle(FloatPolygon corners) {
    double[] along = halfWay(corners, 0, 1);
    double[] across = halfWay(corners, 0, 3);
    if (Math.abs(dot(along, across)) >= RIGHT_ANGLE * length(along) * length(across)) {
      return new PolygonRoi(corners, Roi.POLYGON);
    }
    double x = corners.xpoints[0] + across[0];
    double y = corners.ypoints[0] + across[1];
    return new RotatedRectRoi(x, y, x + 2 * along[0], y + 2 * along[1], 2 * length(across));
  }

  private static double[] halfWay(FloatPolygon vertices, int from, int to) {
    return new double[] {
      ((double) vertices.xpoints[to] - vertices.xpoints[from]) / 2,
      ((double) vertices.ypoints[to] - vertices.ypoints[from]) / 2
    };
  }

  private static double[] turned(double[] a, double[] b, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new double[] {a[0] * cos + b[0] * sin, a[1] * cos + b[1] * sin};
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1];
  }

  private static double length(double[] vector) {
    return Math.hypot(vector[0], vector[1]);
  }
}
