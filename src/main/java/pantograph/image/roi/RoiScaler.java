package pantograph.image.roi;

import ij.gui.Arrow;
import ij.gui.EllipseRoi;
import ij.gui.ImageRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import ij.process.FloatPolygon;
import java.awt.Font;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import pantograph.kernel.Affine;
import pantograph.picture.Picture;

/**
 * The shape of each kind of ROI, moved to a result's pixels. ImageJ counts the coordinates of areas
 * from a pixel's corner, and those of lines and points from its center.
 */
final class RoiScaler {
  private final Picture result;
  private final StackPositions positions;
  private final Affine map;

  RoiScaler(Picture result, StackPositions positions) {
    this.result = result;
    this.positions = positions;
    this.map = result.grid().fromSource();
  }

  static AffineTransform transform(Affine map) {
    return new AffineTransform(
        map.dx(1, 0), map.dy(1, 0), map.dx(0, 1), map.dy(0, 1), map.x(0, 0), map.y(0, 0));
  }

  /** The factor for lengths that have no direction. */
  double meanFactor() {
    return Math.sqrt(Math.abs(transform(map).getDeterminant()));
  }

  /** A new ROI of the same kind, or null if nothing of it is left. */
  Roi scale(Roi roi) {
    if (roi instanceof ImageRoi) {
      return ImageRois.scale((ImageRoi) roi, result);
    }
    if (roi instanceof TextRoi) {
      return text((TextRoi) roi);
    }
    if (roi instanceof ShapeRoi) {
      return shape((ShapeRoi) roi);
    }
    if (roi instanceof Line) {
      return line((Line) roi);
    }
    if (roi instanceof PointRoi) {
      return points((PointRoi) roi);
    }
    if (roi instanceof PolygonRoi) {
      return polygon((PolygonRoi) roi);
    }
    return map.keepsAxes() ? box(roi) : turnedBox(roi);
  }

  /** ImageJ's rectangles and ovals cannot stand at an angle, so they become their nearest kin. */
  private Roi turnedBox(Roi roi) {
    Rectangle2D.Double box = roi.getFloatBounds();
    int corner = roi.getCornerDiameter();
    if (corner > 0) {
      RoundRectangle2D rounded =
          new RoundRectangle2D.Double(box.x, box.y, box.width, box.height, corner, corner);
      return new ShapeRoi(transform(map).createTransformedShape(rounded));
    }
    boolean oval = roi.getType() == Roi.OVAL;
    // The middles of the sides, or the corners, as shares of the width and the height.
    double[] shares =
        oval
            ? new double[] {1, 0.5, 0.5, 1, 0, 0.5, 0.5, 0}
            : new double[] {0, 0, 1, 0, 1, 1, 0, 1};
    FloatPolygon points = new FloatPolygon();
    for (int i = 0; i < shares.length; i += 2) {
      Point2D.Double point =
          corner(box.x + shares[i] * box.width, box.y + shares[i + 1] * box.height);
      points.addPoint(point.x, point.y);
    }
    return oval ? RotatedShapes.ellipse(points) : RotatedShapes.rectangle(points);
  }

  private Roi box(Roi roi) {
    Rectangle2D.Double box = bounds(roi);
    Rectangle whole = box.getBounds();
    if (roi.getType() == Roi.OVAL) {
      return box.equals(whole)
          ? new OvalRoi(whole.x, whole.y, whole.width, whole.height)
          : new OvalRoi(box.x, box.y, box.width, box.height);
    }
    int corner = (int) Math.ceil(snap(roi.getCornerDiameter() * meanFactor()));
    return box.equals(whole)
        ? new Roi(whole.x, whole.y, whole.width, whole.height, corner)
        : new Roi(box.x, box.y, box.width, box.height, corner);
  }

  private Roi text(TextRoi roi) {
    TextRoi text = (TextRoi) roi.clone();
    Font font = roi.getCurrentFont();
    double taller = Math.hypot(map.dx(0, 1), map.dy(0, 1));
    double wider = Math.hypot(map.dx(1, 0), map.dy(1, 0));
    text.setFont(font.deriveFont((float) Math.max(1, font.getSize2D() * taller)));
    Rectangle2D.Double box = roi.getFloatBounds();
    Point2D.Double start = corner(box.x, box.y);
    text.setLocation(start.x, start.y);
    text.setBounds(
        new Rectangle2D.Double(
            start.x, start.y, snap(box.width * wider), snap(box.height * taller)));
    if (!map.isUpright()) {
      // ImageJ turns text counterclockwise about its top left corner.
      text.setAngle(roi.getAngle() - Math.toDegrees(Math.atan2(map.dy(1, 0), map.dx(1, 0))));
    }
    return text;
  }

  private Roi shape(ShapeRoi roi) {
    Affine fromBase = Affine.shift(roi.getXBase(), roi.getYBase()).then(map);
    return new ShapeRoi(transform(fromBase).createTransformedShape(roi.getShape()));
  }

  private Roi line(Line roi) {
    // The end points' fields lag behind when a line has been nudged; its base does not.
    double dx = roi.getXBase() - Math.min(roi.x1d, roi.x2d);
    double dy = roi.getYBase() - Math.min(roi.y1d, roi.y2d);
    Point2D.Double from = centered(roi.x1d + dx, roi.y1d + dy);
    Point2D.Double to = centered(roi.x2d + dx, roi.y2d + dy);
    if (!(roi instanceof Arrow)) {
      return new Line(from.x, from.y, to.x, to.y);
    }
    Arrow original = (Arrow) roi;
    Arrow arrow = new Arrow(from.x, from.y, to.x, to.y);
    arrow.setStyle(original.getStyle());
    arrow.setHeadSize(original.getHeadSize());
    arrow.setDoubleHeaded(original.getDoubleHeaded());
    arrow.setOutline(original.getOutline());
    return arrow;
  }

  private Roi points(PointRoi roi) {
    FloatPolygon all = vertices(roi);
    FloatPolygon kept = new FloatPolygon();
    int[] counters = new int[all.npoints];
    for (int i = 0; i < all.npoints; i++) {
      int position = positions.index(roi.getPointPosition(i));
      if (position != StackPositions.GONE) {
        counters[kept.npoints] = position << 8 | roi.getCounter(i);
        kept.addPoint(all.xpoints[i], all.ypoints[i]);
      }
    }
    if (kept.npoints == 0) {
      return null;
    }
    PointRoi points = new PointRoi(kept);
    if (Arrays.stream(counters).anyMatch(counter -> counter != 0)) {
      points.setCounters(Arrays.copyOf(counters, kept.npoints));
    }
    points.setCounter(roi.getCounter());
    return points;
  }

  private Roi polygon(PolygonRoi roi) {
    FloatPolygon vertices = vertices(roi);
    if (roi instanceof EllipseRoi) {
      return RotatedShapes.ellipse(vertices);
    }
    if (roi instanceof RotatedRectRoi) {
      return RotatedShapes.rectangle(vertices);
    }
    PolygonRoi polygon =
        roi.getType() == Roi.TRACED_ROI
            ? traced(vertices)
            : new PolygonRoi(vertices, roi.getType());
    if (roi.isSplineFit()) {
      polygon.fitSpline(roi.getNCoordinates());
    }
    return polygon;
  }

  /** ImageJ measures a NaN perimeter for a traced outline that is off the pixel grid. */
  private static PolygonRoi traced(FloatPolygon vertices) {
    Polygon whole = new Polygon();
    for (int i = 0; i < vertices.npoints; i++) {
      if (vertices.xpoints[i] % 1 != 0 || vertices.ypoints[i] % 1 != 0) {
        return new PolygonRoi(vertices, Roi.FREEROI);
      }
      whole.addPoint((int) vertices.xpoints[i], (int) vertices.ypoints[i]);
    }
    return new PolygonRoi(whole, Roi.TRACED_ROI);
  }

  /** The moved vertices; of a spline, the points that it is fitted to. */
  private FloatPolygon vertices(PolygonRoi roi) {
    PolygonRoi plain = (PolygonRoi) roi.clone();
    plain.removeSplineFit();
    FloatPolygon vertices = plain.getFloatPolygon();
    for (int i = 0; i < vertices.npoints; i++) {
      float x = vertices.xpoints[i];
      float y = vertices.ypoints[i];
      Point2D.Double moved = roi.isArea() ? corner(x, y) : centered(x, y);
      vertices.xpoints[i] = (float) moved.x;
      vertices.ypoints[i] = (float) moved.y;
    }
    return vertices;
  }

  /** For a map that keeps the axes. */
  private Rectangle2D.Double bounds(Roi roi) {
    Rectangle2D.Double box = roi.getFloatBounds();
    Point2D.Double one = corner(box.x, box.y);
    Point2D.Double other = corner(box.getMaxX(), box.getMaxY());
    return new Rectangle2D.Double(
        Math.min(one.x, other.x),
        Math.min(one.y, other.y),
        snap(Math.abs(map.dx(box.width, box.height))),
        snap(Math.abs(map.dy(box.width, box.height))));
  }

  private Point2D.Double corner(double x, double y) {
    return new Point2D.Double(snap(map.x(x, y)), snap(map.y(x, y)));
  }

  private Point2D.Double centered(double x, double y) {
    return new Point2D.Double(
        snap(map.x(x + 0.5, y + 0.5) - 0.5), snap(map.y(x + 0.5, y + 0.5) - 0.5));
  }

  /** A hair beside a whole number would make ImageJ measure one more row or column. */
  private static double snap(double value) {
    return Math.abs(value - Math.rint(value)) < 1e-7 ? Math.rint(value) + 0.0 : value;
  }
}
