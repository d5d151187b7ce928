package pantograph.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import java.awt.image.ColorModel;
import java.util.List;
import pantograph.image.roi.Selections;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Picture;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.family.Chain;

/** Gives the planes of a result everything else that their source had. */
public final class Results {
  private final ImagePlus source;
  private final Picture result;
  private final List<Step> steps;
  private final Display display;

  Results(ImagePlus source, Picture result, List<Step> steps) {
    this.source = source;
    this.result = result;
    this.steps = steps;
    this.display = new Display(source, result);
  }

  /** An image's title without a file ending, as the titles of its results begin. */
  public static String baseTitle(ImagePlus image) {
    return image.getTitle().replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]{1,3}$", "");
  }

  /** The LUT of the result's planes, or null for plain gray and RGB. */
  ColorModel lut() {
    return display.lut();
  }

  /** The label of the source plane under the middle of a result plane. */
  String label(int stackIndex) {
    if (!source.hasImageStack()) {
      return source.getProp("Slice_Label");
    }
    int plane = StackPlanes.planeNumber(stackIndex, result.channels(), result.depth());
    int series = plane / result.depth() / (result.channels() / source.getNChannels());
    int depth = source.getNSlices();
    AxisCalibration z = result.grid().z();
    int slice = plane % result.depth();
    double middle = (z.toSource(slice) + Math.min(depth, z.toSource(slice + 1))) / 2;
    int under = series * depth + Math.min(depth - 1, (int) (middle + 1e-9));
    return source
        .getImageStack()
        .getSliceLabel(StackPlanes.stackIndex(under, source.getNChannels(), depth));
  }

  ImagePlus image(ImageStack stack) {
    String title = baseTitle(source) + "-" + steps.get(steps.size() - 1).name();
    ImagePlus image = new ImagePlus(Chain.last(steps, Keys.TITLE, title), stack);
    image.setDimensions(result.channels(), result.depth(), result.frames());
    image = display.applyTo(image);
    // A global calibration would give the result the pixel size of its source.
    image.setIgnoreGlobalCalibration(source.getGlobalCalibration() != null);
    image.setCalibration(Calibrations.scaled(source, result));
    image.setOpenAsHyperStack(source.getOpenAsHyperStack() || image.isHyperStack());
    image.setProperties(source.getPropertiesAsArray());
    image.setProperty("Info", info());
    new Selections(source, result).carryTo(image);
    if (stack.isVirtual()) {
      protectSourceFile(image);
    }
    return image;
  }

  /** ImageJ refuses to save a virtual stack over the file that it says it is read from. */
  private void protectSourceFile(ImagePlus image) {
    FileInfo original = source.getOriginalFileInfo();
    if (original != null) {
      FileInfo file = new FileInfo();
      file.directory = original.directory;
      file.fileName = original.fileName;
      image.setFileInfo(file);
    }
  }

  /** Users keep these lines in their files, so their form stays. */
  private String info() {
    String before = source.getInfoProperty() == null ? "" : source.getInfoProperty();
    return before
        + (before.isEmpty() || before.endsWith("\n") ? "" : "\n")
        + "Pantograph: "
        + Steps.print(steps)
        + "\n"
        + (result.notes().isEmpty() ? "" : "Pantograph chose: " + result.notes() + "\n");
  }
}
