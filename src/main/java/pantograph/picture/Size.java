package pantograph.picture;

import pantograph.kernel.Axis;

/** How a step's result lies over its source, on the three axes. */
public final class Size {
  private final Axis x;
  private final Axis y;
  private final Axis z;

  /** The resolution that an uncalibrated source is taken to have, or 0. */
  private final double assumedDpi;

  public Size(Axis x, Axis y, Axis z) {
    this(x, y, z, 0);
  }

  public Size(Axis x, Axis y, Axis z, double assumedDpi) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.assumedDpi = assumedDpi;
  }

  public static Size unchanged(Picture source) {
    return new Size(
        Axis.unchanged(source.width()),
        Axis.unchanged(source.height()),
        Axis.unchanged(source.depth()));
  }

  public Axis x() {
    return x;
  }

  public Axis y() {
    return y;
  }

  public Axis z() {
    return z;
  }

  /** Other axes in the plane, for a method with a size rule of its own. */
  public Size withPlane(Axis newX, Axis newY) {
    return new Size(newX, newY, z, assumedDpi);
  }

  public boolean isUnchanged() {
    return x.isUnchanged() && y.isUnchanged() && z.isUnchanged();
  }

  double assumedDpi() {
    return assumedDpi;
  }
}
