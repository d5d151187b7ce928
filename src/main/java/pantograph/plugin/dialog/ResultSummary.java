package pantograph.plugin.dialog;

import ij.ImagePlus;
import java.util.List;
import pantograph.image.Scaling;
import pantograph.kernel.Monitor;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.Step;
import pantograph.step.size.Heap;
import pantograph.step.syntax.Numbers;
import pantograph.step.syntax.Wording;

/** What would come of some steps. Making one may read the whole source. */
final class ResultSummary {
  private final List<Step> steps;
  private final Picture result;
  private final boolean virtual;
  private final String warning;

  /** Refuses what running the steps would refuse. */
  ResultSummary(ImagePlus image, Picture source, List<Step> steps, Monitor monitor) {
    this.steps = steps;
    Scaling scaling = Scaling.of(source, steps, monitor);
    this.result = scaling.picture();
    this.virtual = scaling.wouldBeVirtual();
    this.warning = Advice.on(steps.get(0), source, result, image.getProcessor());
  }

  List<Step> steps() {
    return steps;
  }

  Picture result() {
    return result;
  }

  /** Empty if there is none. */
  String warning() {
    return warning;
  }

  /** What happens beyond what was asked for; empty if nothing does. */
  String remark() {
    return (virtual ? "It does not fit in memory, so it will be a virtual stack. " : "")
        + (result.notes().isEmpty() ? "" : "Method: " + result.notes() + ".");
  }

  /** Size, type, pixel size and memory. */
  static String describe(Picture picture) {
    return picture.width()
        + " \u00d7 "
        + picture.height()
        + " pixels"
        + count(picture.channels(), "channels")
        + count(picture.depth(), "slices")
        + count(picture.frames(), "frames")
        + ", "
        + picture.type()
        + pixelSize(picture)
        + ", "
        + Wording.bytes(Heap.bytes(picture));
  }

  private static String count(int count, String things) {
    return count == 1 ? "" : ", " + count + " " + things;
  }

  private static String pixelSize(Picture picture) {
    Grid grid = picture.grid();
    if (!grid.isCalibrated()) {
      return "";
    }
    if (picture.depth() > 1) {
      return ", voxel "
          + before(grid.x(), grid.y())
          + before(grid.y(), grid.z())
          + length(grid.z());
    }
    boolean square = length(grid.x()).equals(length(grid.y()));
    if (square && grid.x().unit().equals("inch")) {
      return ", " + Numbers.rounded(1 / grid.x().pixelSize()) + " dpi";
    }
    return ", pixel " + (square ? "" : before(grid.x(), grid.y())) + length(grid.y());
  }

  private static String before(AxisCalibration ruler, AxisCalibration next) {
    return (ruler.unit().equals(next.unit()) ? Numbers.rounded(ruler.pixelSize()) : length(ruler))
        + " \u00d7 ";
  }

  private static String length(AxisCalibration ruler) {
    return Numbers.rounded(ruler.pixelSize()) + " " + ruler.unit();
  }
}
