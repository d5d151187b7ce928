package pantograph.picture;

import java.util.function.UnaryOperator;
import pantograph.kernel.Axis;

/** How a step's result lies over its source, on the three axes. */
public final class Size {
  private final Axis x;
  private final Axis y;
  private final Axis z;

  /** States what the keys say of the result's calibration, beyond what the axes give. */
  private final UnaryOperator<Grid> calibration;

  public Size(Axis x, Axis y, Axis z) {
    this(x, y, z, UnaryOperator.identity());
  }

  public Size(Axis x, Axis y, Axis z, UnaryOperator<Grid> calibration) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.calibration = calibration;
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
    return new Size(newX, newY, z, calibration);
  }

  public boolean isUnchanged() {
    return x.isUnchanged() && y.isUnchanged() && z.isUnchanged();
  }

  Grid calibrate(Grid scaled) {
    return calibration.apply(scaled);
  }
}
