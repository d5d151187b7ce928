package pantograph.picture;

import java.util.function.Supplier;
import pantograph.kernel.Affine;

/** What the key {@code crop} needs to know of a selection, in the first source's coordinates. */
public final class Selection {
  private final double[] corners;
  private final Supplier<double[]> outline;

  /** A rectangle. */
  public Selection(double left, double top, double right, double bottom) {
    this.corners = new double[] {left, top, right, top, right, bottom, left, bottom};
    this.outline = () -> corners;
  }

  private Selection(double[] corners, Supplier<double[]> outline) {
    this.corners = corners;
    this.outline = outline;
  }

  /**
   * A shape within this rectangle, as the X and Y of each vertex in turn. It matters only after a
   * rotation, when the shape's bounds are smaller than the rectangle's.
   */
  public Selection withOutline(Supplier<double[]> vertices) {
    return new Selection(corners, vertices);
  }

  /** Left, top, right and bottom, in the pixels of a picture. */
  public double[] boundsOn(Grid grid) {
    Affine map = grid.fromSource();
    double[] points = map.keepsAxes() ? corners : outline.get();
    double far = Double.POSITIVE_INFINITY;
    double[] bounds = {far, far, -far, -far};
    for (int i = 0; i < points.length; i += 2) {
      double x = map.x(points[i], points[i + 1]);
      double y = map.y(points[i], points[i + 1]);
      bounds[0] = Math.min(bounds[0], x);
      bounds[1] = Math.min(bounds[1], y);
      bounds[2] = Math.max(bounds[2], x);
      bounds[3] = Math.max(bounds[3], y);
    }
    return bounds;
  }
}
