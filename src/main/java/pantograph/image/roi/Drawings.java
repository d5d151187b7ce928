package pantograph.image.roi;

import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Rectangle;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pantograph.picture.Annotation;
import pantograph.picture.Picture;
import pantograph.picture.Selection;

/** The selection and the overlay of a source, with the dimensions that their positions refer to. */
public final class Drawings implements Annotation {
  final Roi selection;
  final Overlay overlay;
  final boolean overlayIsHidden;
  final Picture source;
  final boolean isHyperStack;

  /** The selection and the overlay may be null. */
  public Drawings(
      Picture source,
      boolean isHyperStack,
      Roi selection,
      Overlay overlay,
      boolean overlayIsHidden) {
    this.source = source;
    this.isHyperStack = isHyperStack;
    this.selection = selection;
    this.overlay = overlay;
    this.overlayIsHidden = overlayIsHidden;
  }

  /** The source with these drawings, and with the selection's bounds for the key {@code crop}. */
  public Picture attached() {
    Picture picture = source.described(before -> before.with(this));
    if (selection == null) {
      return picture;
    }
    Rectangle bounds = selection.getBounds();
    Selection box =
        new Selection(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY());
    return picture.withSelection(selection.isArea() ? box.withOutline(this::outline) : box);
  }

  private double[] outline() {
    FloatPolygon vertices = selection.getFloatPolygon();
    // ImageJ puts NaN between the parts of a composite selection.
    return IntStream.range(0, vertices.npoints)
        .filter(i -> !Float.isNaN(vertices.xpoints[i]))
        .boxed()
        .flatMapToDouble(i -> DoubleStream.of(vertices.xpoints[i], vertices.ypoints[i]))
        .toArray();
  }
}
