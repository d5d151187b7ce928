package pantograph.image.roi;

import ij.ImagePlus;
import ij.gui.Arrow;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.BasicStroke;
import java.awt.Rectangle;
import pantograph.picture.Picture;

/** Carries the selection and the overlay from a source to its result. */
public final class Selections {
  private final Drawings drawings;
  private final Picture result;
  private final StackPositions positions;
  private final RoiScaler outlines;

  /** Whether the result is another image, beside which a ROI is kept too. */
  private final boolean isForeign;

  public Selections(Drawings drawings, Picture result) {
    this(drawings, result, false);
  }

  /** For ROIs that go to another image. Its grid must say where it lies over the source. */
  public static Selections onto(Picture other, Drawings drawings) {
    return new Selections(drawings, other, true);
  }

  private Selections(Drawings drawings, Picture result, boolean isForeign) {
    this.isForeign = isForeign;
    this.drawings = drawings;
    this.result = result;
    this.positions = new StackPositions(drawings, result, isForeign);
    this.outlines = new RoiScaler(result, positions);
  }

  public void carryTo(ImagePlus image) {
    if (drawings.overlay != null) {
      image.setOverlay(overlay());
      image.setHideOverlay(drawings.overlayIsHidden);
    }
    Roi selection = selection();
    if (selection != null) {
      image.setRoi(selection, false);
    }
  }

  /** The result's overlay, or null. */
  public Overlay overlay() {
    if (drawings.overlay == null) {
      return null;
    }
    Overlay scaled = drawings.overlay.create();
    for (Roi roi : drawings.overlay.toArray()) {
      scaled.add(follow(roi));
    }
    return scaled;
  }

  /** The result's selection, or null. */
  public Roi selection() {
    return drawings.selection == null ? null : follow(drawings.selection);
  }

  /** Null where the ROI lay on pixels or slices that were cut off. */
  public Roi follow(Roi roi) {
    Roi scaled = outlines.scale(roi);
    if (scaled == null
        || (!isForeign
            && touches(roi, drawings.source.width(), drawings.source.height())
            && !touches(scaled, result.width(), result.height()))
        || !positions.carry(roi, scaled)) {
      return null;
    }
    boolean isClone = roi instanceof TextRoi || roi instanceof ImageRoi;
    if (!isClone) {
      scaled.copyAttributes(roi);
      scaled.setAntiAlias(roi.getAntiAlias());
      scaleStroke(roi, scaled);
      copyProperties(roi, scaled);
    }
    return scaled;
  }

  private static boolean touches(Roi roi, int width, int height) {
    Rectangle bounds = roi.getBounds();
    bounds.setSize(Math.max(1, bounds.width), Math.max(1, bounds.height));
    return bounds.intersects(0, 0, width, height);
  }

  private void scaleStroke(Roi roi, Roi scaled) {
    BasicStroke stroke = roi.getStroke();
    if (stroke == null) {
      return;
    }
    float factor = roi.getScaleStrokeWidth() ? (float) outlines.meanFactor() : 1;
    float width = stroke.getLineWidth() * factor;
    if (!roi.getScaleStrokeWidth()) {
      scaled.setUnscalableStrokeWidth(width);
    }
    scaled.setStroke(
        new BasicStroke(
            width,
            stroke.getEndCap(),
            stroke.getLineJoin(),
            stroke.getMiterLimit(),
            stroke.getDashArray(),
            stroke.getDashPhase()));
    if (roi instanceof Arrow) {
      // ImageJ draws a head that is headSize * (8 + 5 * width) / 10 long.
      double growth = (8 + 5 * width) / (8 + 5 * stroke.getLineWidth());
      ((Arrow) scaled).setHeadSize(((Arrow) roi).getHeadSize() * factor / growth);
    }
  }

  /** Roi.setProperties would read backslashes as escapes, so the text only gives the keys. */
  private static void copyProperties(Roi roi, Roi scaled) {
    String text = roi.getProperties();
    for (String line : (text == null ? "" : text).split("\n", -1)) {
      for (int end = line.indexOf(": "); end >= 0; end = line.indexOf(": ", end + 1)) {
        String key = line.substring(0, end);
        if (roi.getProperty(key) != null) {
          scaled.setProperty(key, roi.getProperty(key));
        }
      }
    }
  }
}
