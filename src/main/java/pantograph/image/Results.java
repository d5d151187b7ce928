package pantograph.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.image.ColorModel;
import java.util.List;
import pantograph.kernel.PixelType;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.plan.Chain;
import pantograph.step.plan.Look;
import pantograph.step.plan.Picture;

/** Gives the planes of a result everything else that their source had. */
final class Results {
  private final ImagePlus source;
  private final Picture result;
  private final List<Step> steps;
  private final Look.Meaning meaning;

  Results(ImagePlus source, Picture result, List<Step> steps) {
    this.source = source;
    this.result = result;
    this.steps = steps;
    this.meaning = result.look().meaning();
  }

  /** The LUT of the result's planes, or null for plain grey and RGB. */
  ColorModel lut() {
    return meaning == Look.Meaning.NEW ? null : source.getProcessor().getColorModel();
  }

  /** The label of the source plane under the middle of a result plane. */
  String label(int stackIndex) {
    int plane = StackPlanes.planeNumber(stackIndex, result.channels(), result.depth());
    int series = plane / result.depth() / (result.channels() / source.getNChannels());
    int z = (int) (result.grid().z().toSource(plane % result.depth() + 0.5) + 1e-9);
    int depth = source.getNSlices();
    int index =
        StackPlanes.stackIndex(
            series * depth + Math.min(z, depth - 1), source.getNChannels(), depth);
    return source.hasImageStack()
        ? source.getImageStack().getSliceLabel(index)
        : source.getProp("Slice_Label");
  }

  ImagePlus image(ImageStack stack) {
    String title = Chain.last(steps, Keys.TITLE, defaultTitle());
    ImagePlus image = new ImagePlus(title, stack);
    image.setDimensions(result.channels(), result.depth(), result.frames());
    image.setCalibration(Calibrations.scaled(source, result));
    if (result.channels() > 1 && result.type() != PixelType.RGB) {
      if (source.isComposite()) {
        image = new CompositeImage(image, ((CompositeImage) source).getMode());
      } else if (result.channels() != source.getNChannels()) {
        image = new CompositeImage(image, IJ.COMPOSITE);
      }
    }
    image.setOpenAsHyperStack(source.isHyperStack() || image.getNDimensions() > 3);
    image.setProperties(source.getPropertiesAsArray());
    image.setProperty("Info", info());
    carryDisplay(image);
    return image;
  }

  private String defaultTitle() {
    String name = source.getTitle().replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]{1,3}$", "");
    return name + "-" + steps.get(steps.size() - 1).name();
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

  private void carryDisplay(ImagePlus image) {
    if (source.isComposite() && image.isComposite()) {
      CompositeImage composite = (CompositeImage) image;
      LUT[] luts = source.getLuts();
      for (int c = 0; c < luts.length; c++) {
        double[] range = range(luts[c].min, luts[c].max, image, c + 1);
        luts[c].min = range[0];
        luts[c].max = range[1];
      }
      composite.setLuts(luts);
      boolean[] active = ((CompositeImage) source).getActiveChannels();
      System.arraycopy(active, 0, composite.getActiveChannels(), 0, active.length);
    } else if (result.type() != PixelType.RGB && meaning != Look.Meaning.NEW) {
      double[] range = range(source.getDisplayRangeMin(), source.getDisplayRangeMax(), image, 1);
      image.setDisplayRange(range[0], range[1]);
    }
  }

  /** The display range that shows the result as the source was shown. */
  private double[] range(double min, double max, ImagePlus image, int channel) {
    if (meaning == Look.Meaning.STORED) {
      return new double[] {min, max};
    }
    if (meaning == Look.Meaning.NEW && result.type() == PixelType.GRAY8) {
      return new double[] {0, 255};
    }
    if (meaning == Look.Meaning.CALIBRATED) {
      double low = source.getCalibration().getCValue(min);
      double high = source.getCalibration().getCValue(max);
      return new double[] {Math.min(low, high), Math.max(low, high)};
    }
    ImageProcessor plane = image.getImageStack().getProcessor(channel);
    plane.resetMinAndMax();
    return new double[] {plane.getMin(), plane.getMax()};
  }
}
