package pantograph.io.imagej;

import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import pantograph.image.roi.Drawings;
import pantograph.image.roi.Selections;
import pantograph.io.common.Failures;
import pantograph.picture.Picture;

/** The selection and the overlay of a TIFF file, each ROI in the bytes of ImageJ's .roi format. */
final class StoredRois {
  private static final int RECTANGLE = 1;
  private static final int OVAL = 2;
  private static final int LINE = 3;
  private static final int FONT_NAME_LENGTH = RoiDecoder.COORDINATES + 8;
  private static final int TEXT_LENGTH = RoiDecoder.COORDINATES + 12;

  private StoredRois() {}

  static Picture attach(
      Picture picture, boolean isHyperStack, List<byte[]> selection, List<byte[]> overlayRois) {
    Overlay overlay = null;
    for (byte[] bytes : overlayRois) {
      Roi roi = decode(bytes);
      if (roi != null) {
        // The first ROI carries the settings of the whole overlay.
        overlay = overlay == null ? roi.getPrototypeOverlay() : overlay;
        overlay.add(roi);
      }
    }
    Roi roi = selection.isEmpty() ? null : decode(selection.get(0));
    return new Drawings(picture, isHyperStack, roi, overlay, false).attached();
  }

  private static Roi decode(byte[] bytes) {
    if (largestCount(ByteBuffer.wrap(bytes)) > bytes.length) {
      throw Failures.damaged("its selection or overlay claims more than it holds");
    }
    return RoiDecoder.openFromByteArray(bytes);
  }

  /** ImageJ allocates arrays of these lengths without checking them. */
  private static int largestCount(ByteBuffer roi) {
    int type = roi.get(RoiDecoder.TYPE);
    boolean hasPoints = type != RECTANGLE && type != OVAL && type != LINE;
    int points =
        hasPoints && roi.getShort(RoiDecoder.N_COORDINATES) == 0 ? roi.getInt(RoiDecoder.SIZE) : 0;
    int count = Math.max(points, roi.getInt(RoiDecoder.SHAPE_ROI_SIZE));
    switch (roi.getShort(RoiDecoder.SUBTYPE)) {
      case RoiDecoder.TEXT:
        return Math.max(count, Math.max(roi.getInt(FONT_NAME_LENGTH), roi.getInt(TEXT_LENGTH)));
      case RoiDecoder.IMAGE:
        return Math.max(
            count, roi.getInt(roi.getInt(RoiDecoder.HEADER2_OFFSET) + RoiDecoder.IMAGE_SIZE));
      default:
        return count;
    }
  }

  /** Hands over the selection, if there is one, and each ROI of the overlay. */
  static void encode(Selections drawn, Consumer<byte[]> selection, Consumer<byte[]> overlayRois) {
    Roi roi = drawn.selection();
    if (roi != null) {
      selection.accept(RoiEncoder.saveAsByteArray(roi));
    }
    Overlay overlay = drawn.overlay();
    for (int i = 0; overlay != null && i < overlay.size(); i++) {
      if (i == 0) {
        overlay.get(i).setPrototypeOverlay(overlay);
      }
      overlayRois.accept(RoiEncoder.saveAsByteArray(overlay.get(i)));
    }
  }
}
