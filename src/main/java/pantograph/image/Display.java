package pantograph.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.image.ColorModel;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** The LUTs, display ranges and composite mode that show a result as its source was shown. */
final class Display {
  private static final Color[] PRIMARIES = {Color.RED, Color.GREEN, Color.BLUE};

  private final ImagePlus source;
  private final Picture result;
  private final PixelValues.Meaning meaning;

  Display(ImagePlus source, Picture result) {
    this.source = source;
    this.result = result;
    this.meaning = result.values().meaning();
  }

  /** The LUT of the result's first plane, or null for plain gray and RGB. */
  ColorModel lut() {
    if (meaning == PixelValues.Meaning.NEW || source.getCompositeMode() == IJ.GRAYSCALE) {
      return null;
    }
    return source.isComposite()
        ? source.getLuts()[0].getColorModel()
        : source.getProcessor().getColorModel();
  }

  /** The image itself, or a composite of its planes. */
  ImagePlus applyTo(ImagePlus image) {
    if (result.type() == PixelType.RGB) {
      return image;
    }
    if (result.channels() != source.getNChannels()) {
      return composite(image, IJ.COMPOSITE, primaries(image));
    }
    if (source.isComposite() && result.channels() > 1) {
      return likeSourceComposite(image);
    }
    if (meaning != PixelValues.Meaning.NEW) {
      double[] range = range(source.getDisplayRangeMin(), source.getDisplayRangeMax(), image, 1);
      image.setDisplayRange(range[0], range[1]);
    }
    return image;
  }

  private CompositeImage likeSourceComposite(ImagePlus image) {
    LUT[] luts = source.getLuts();
    for (int c = 0; c < luts.length; c++) {
      double[] range = range(luts[c].min, luts[c].max, image, c + 1);
      // A step that makes new values gives them as they were displayed, dark at 0.
      if (meaning == PixelValues.Meaning.NEW && result.type() == PixelType.GRAY8 && allInverted()) {
        luts[c] = luts[c].createInvertedLut();
      }
      luts[c].min = range[0];
      luts[c].max = range[1];
    }
    CompositeImage composite = composite(image, source.getCompositeMode(), luts);
    boolean[] active = ((CompositeImage) source).getActiveChannels();
    System.arraycopy(active, 0, composite.getActiveChannels(), 0, active.length);
    return composite;
  }

  private boolean allInverted() {
    return Sources.colors(source).isInverted();
  }

  /** For RGB that was split into channels: one range for all, so that the colors stay. */
  private LUT[] primaries(ImagePlus image) {
    double max = 0;
    for (int c = 1; c <= result.channels(); c++) {
      max = Math.max(max, valueRange(image, c)[1]);
    }
    LUT[] luts = new LUT[result.channels()];
    for (int c = 0; c < luts.length; c++) {
      luts[c] = LUT.createLutFromColor(PRIMARIES[c % PRIMARIES.length]);
      luts[c].min = 0;
      luts[c].max = max;
    }
    return luts;
  }

  private static CompositeImage composite(ImagePlus image, int mode, LUT[] luts) {
    CompositeImage composite = new CompositeImage(image, mode);
    composite.setLuts(luts);
    composite.setDisplayRange(luts[0].min, luts[0].max);
    return composite;
  }

  private double[] range(double min, double max, ImagePlus image, int channel) {
    if (meaning == PixelValues.Meaning.STORED) {
      return new double[] {min, max};
    }
    if (meaning == PixelValues.Meaning.NEW && result.type() == PixelType.GRAY8) {
      return new double[] {0, 255};
    }
    if (meaning == PixelValues.Meaning.CALIBRATED) {
      double low = source.getCalibration().getCValue(min);
      double high = source.getCalibration().getCValue(max);
      return new double[] {Math.min(low, high), Math.max(low, high)};
    }
    return valueRange(image, channel);
  }

  private static double[] valueRange(ImagePlus image, int channel) {
    ImageProcessor plane = image.getImageStack().getProcessor(channel);
    plane.resetMinAndMax();
    return new double[] {plane.getMin(), plane.getMax()};
  }
}
