package pantograph.io.imagej;

import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.image.roi.Drawings;
import pantograph.image.roi.Selections;
import pantograph.picture.Picture;

/** The selection and the overlay of a TIFF file, each ROI in the bytes of ImageJ's .roi format. */
final class StoredRois {
  private StoredRois() {}

  static Picture attach(
      Picture picture, boolean isHyperStack, List<byte[]> selection, List<byte[]> overlayRois) {
    Overlay overlay = null;
    for (byte[] bytes : overlayRois) {
      Roi roi = RoiDecoder.openFromByteArray(bytes);
      if (roi != null) {
        // The first ROI carries the settings of the whole overlay.
        overlay = overlay == null ? roi.getPrototypeOverlay() : overlay;
        overlay.add(roi);
      }
    }
    Roi roi = selection.isEmpty() ? null : RoiDecoder.openFromByteArray(selection.get(0));
    return new Drawings(picture, isHyperStack, roi, overlay, false).attached();
  }

  /** The selection as it lies on a result; empty if there is none. */
  static List<byte[]> selection(Drawings drawings, Picture result) {
    Roi roi = new Selections(drawings, result).selection();
    return roi == null
        ? Collections.emptyList()
        : Collections.singletonList(RoiEncoder.saveAsByteArray(roi));
  }

  static List<byte[]> overlay(Drawings drawings, Picture result) {
    Overlay overlay = new Selections(drawings, result).overlay();
    List<byte[]> rois = new ArrayList<>();
    for (int i = 0; overlay != null && i < overlay.size(); i++) {
      if (i == 0) {
        overlay.get(i).setPrototypeOverlay(overlay);
      }
      rois.add(RoiEncoder.saveAsByteArray(overlay.get(i)));
    }
    return rois;
  }
}
