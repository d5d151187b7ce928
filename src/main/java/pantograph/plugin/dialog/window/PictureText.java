package pantograph.plugin.dialog.window;

import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.size.Heap;
import pantograph.step.syntax.Numbers;
import pantograph.step.syntax.Wording;

/** A picture in a few words. */
public final class PictureText {
  private PictureText() {}

  /** The line about a dialog's source. */
  public static String source(Picture picture) {
    return "Source: " + describe(picture);
  }

  /** Size, type, pixel size and memory. */
  public static String describe(Picture picture) {
    String pixelSize = picture.grid().isCalibrated() ? pixelSize(picture) : "";
    String noun = pixelSize.endsWith(" dpi") ? ", " : picture.depth() > 1 ? ", voxel " : ", pixel ";
    String planes =
        several(picture.channels(), "channel")
            + several(picture.depth(), "slice")
            + several(picture.frames(), "frame");
    String type = picture.type() + (pixelSize.isEmpty() ? "" : noun + pixelSize);
    return String.join(
        ", ", size(picture) + " pixels" + planes, type, Wording.bytes(Heap.bytes(picture)));
  }

  static String size(Picture picture) {
    return picture.width() + " \u00d7 " + picture.height();
  }

  private static String several(int count, String thing) {
    return count == 1 ? "" : ", " + Wording.count(count, thing);
  }

  /** Of a calibrated picture. */
  static String pixelSize(Picture picture) {
    Grid grid = picture.grid();
    if (picture.depth() > 1) {
      return before(grid.x(), grid.y()) + before(grid.y(), grid.z()) + length(grid.z());
    }
    boolean square = length(grid.x()).equals(length(grid.y()));
    if (square && grid.x().unit().equals("inch")) {
      return Numbers.rounded(1 / grid.x().pixelSize()) + " dpi";
    }
    return (square ? "" : before(grid.x(), grid.y())) + length(grid.y());
  }

  /** The unit is left out where the next axis has the same. */
  private static String before(AxisCalibration axis, AxisCalibration next) {
    return (axis.unit().equals(next.unit()) ? Numbers.rounded(axis.pixelSize()) : length(axis))
        + " \u00d7 ";
  }

  private static String length(AxisCalibration axis) {
    return Numbers.rounded(axis.pixelSize()) + " " + axis.unit();
  }
}
