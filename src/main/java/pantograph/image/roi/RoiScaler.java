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
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Picture;

/**
 * The shape of each kind of ROI, moved to a result's pixels. ImageJ counts the coordinates of areas
 * from a pixel's corner, and those of lines and points from its center.
 */
final class RoiScaler {
  private final Picture result;
  private final StackPositions positions;
  private final AxisCalibration x;
  private final AxisCalibration y;

  RoiScaler(Picture result, StackPositions positions) {
    this.result = result;
    this.positions = positions;
    this.x = result.grid().x();
    this.y = result.grid().y();
  }

  /** The factor for lengths that have no direction. */
  double meanFactor() {
    return 1 / Math.sqrt(x.pitch() * y.pitch());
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
    return roi instanceof PolygonRoi ? polygon((PolygonRoi) roi) : box(roi);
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
    text.setFont(font.deriveFont((float) Math.max(1, font.getSize2D() / y.pitch())));
    Rectangle2D.Double box = bounds(roi);
    text.setLocation(box.x, box.y);
    text.setBounds(box);
    return text;
  }

  private Roi shape(ShapeRoi roi) {
    AffineTransform transform = AffineTransform.getScaleInstance(1 / x.pitch(), 1 / y.pitch());
    transform.translate(roi.getXBase() - x.toSource(0), roi.getYBase() - y.toSource(0));
    return new ShapeRoi(transform.createTransformedShape(roi.getShape()));
  }

  private Roi line(Line roi) {
    // The end points' fields lag behind when a line has been nudged; its base does not.
    double dx = roi.getXBase() - Math.min(roi.x1d, roi.x2d);
    double dy = roi.getYBase() - Math.min(roi.y1d, roi.y2d);
    double x1 = centered(x, roi.x1d + dx);
    double y1 = centered(y, roi.y1d + dy);
    double x2 = centered(x, roi.x2d + dx);
    double y2 = centered(y, roi.y2d + dy);
    if (!(roi instanceof Arrow)) {
      return new Line(x1, y1, x2, y2);
    }
    Arrow original = (Arrow) roi;
    Arrow arrow = new Arrow(x1, y1, x2, y2);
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
      float vertexX = vertices.xpoints[i];
      float vertexY = vertices.ypoints[i];
      vertices.xpoints[i] = (float) (roi.isArea() ? corner(x, vertexX) : centered(x, vertexX));
      vertices.ypoints[i] = (float) (roi.isArea() ? corner(y, vertexY) : centered(y, vertexY));
    }
    return vertices;
  }

  private Rectangle2D.Double bounds(Roi roi) {
    Rectangle2D.Double box = roi.getFloatBounds();
    return new Rectangle2D.Double(
        corner(x, box.x),
        corner(y, box.y),
        snap(box.width / x.pitch()),
        snap(box.height / y.pitch()));
  }

  private static double corner(AxisCalibration ruler, double coordinate) {
    return snap(ruler.fromSource(coordinate));
  }

  private static double centered(AxisCalibration ruler, double coordinate) {
    return snap(ruler.fromSource(coordinate + 0.5) - 0.5);
  }

  /** A hair beside a whole number would make ImageJ measure one more row or column. */
  private static double snap(double value) {
    return Math.abs(value - Math.rint(value)) < 1e-7 ? Math.rint(value) + 0.0 : value;
  }
}
