package pantograph.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.image.ColorModel;
import java.util.Arrays;
import java.util.List;
import pantograph.image.plane.Luts;
import pantograph.image.roi.Drawings;
import pantograph.image.roi.Selections;
import pantograph.kernel.PixelType;
import pantograph.picture.Channel;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** Makes an {@link ImagePlus} of a picture's planes and its description. */
final class ImagePlusSink {
  /** In the order of ImageJ's numbers for them. */
  static final List<Description.ChannelMode> MODES =
      Arrays.asList(
          Description.ChannelMode.COMPOSITE,
          Description.ChannelMode.COLOR,
          Description.ChannelMode.GRAYSCALE);

  private ImagePlusSink() {}

  /** The LUT of a picture's stack, or null for plain gray and RGB. */
  static ColorModel lut(Picture picture) {
    Description description = picture.description();
    if (description.channelMode() == Description.ChannelMode.GRAYSCALE) {
      return null;
    }
    boolean keepsIndices = picture.values().meaning() == PixelValues.Meaning.STORED;
    return Luts.modelOf(
        description.channels().get(0).colors(),
        keepsIndices ? ImageJSettings.of(picture).transparentIndex : -1);
  }

  /** {@code stack} has the picture's planes in ImageJ's order. */
  static ImagePlus image(Picture picture, ImageStack stack) {
    Description description = picture.description();
    ImageJSettings settings = ImageJSettings.of(picture);
    ImagePlus planes = new ImagePlus(description.title(), stack);
    planes.setDimensions(picture.channels(), picture.depth(), picture.frames());
    ImagePlus image = displayed(picture, planes);
    // A global calibration would give a result the pixel size of its source.
    image.setIgnoreGlobalCalibration(image.getGlobalCalibration() != null);
    image.setCalibration(Calibrations.of(picture));
    image.setOpenAsHyperStack(settings.openAsHyperStack || image.getNDimensions() > 3);
    image.setProperties(settings.properties);
    if (!description.info().isEmpty()) {
      image.setProperty("Info", description.info());
    }
    if (picture.colors().isDeclaredPalette()) {
      image.setProperty(ImagePlusSource.PALETTE, picture.colors());
    }
    Drawings drawings = description.annotation(Drawings.class);
    if (drawings != null) {
      new Selections(drawings, picture).carryTo(image);
    }
    LiveSource source = description.annotation(LiveSource.class);
    if (stack.isVirtual() && source != null && source.file() != null) {
      // ImageJ refuses to save a virtual stack over the file that it says it is read from.
      FileInfo file = new FileInfo();
      file.directory = source.file().directory;
      file.fileName = source.file().fileName;
      image.setFileInfo(file);
    }
    if (settings.imported != null) {
      settings.imported.carryTo(image);
    }
    return image;
  }

  /** The image with the picture's LUTs and display ranges, which may make it a composite. */
  static ImagePlus displayed(Picture picture, ImagePlus image) {
    if (picture.type() == PixelType.RGB) {
      return image;
    }
    Description.ChannelMode mode = picture.description().channelMode();
    if (mode == Description.ChannelMode.SHARED) {
      Channel channel = picture.description().channels().get(0);
      if (channel.hasRange()) {
        image.setDisplayRange(channel.min(), channel.max());
      }
      return image;
    }
    LUT[] luts = luts(picture.description().channels(), image.getImageStack());
    CompositeImage composite = new CompositeImage(image, IJ.COMPOSITE + MODES.indexOf(mode));
    composite.setLuts(luts);
    composite.setDisplayRange(luts[0].min, luts[0].max);
    boolean[] active = ImageJSettings.of(picture).activeChannels;
    if (active != null) {
      System.arraycopy(active, 0, composite.getActiveChannels(), 0, active.length);
    }
    return composite;
  }

  /** A channel with no display range gets that of its first plane's values. */
  private static LUT[] luts(List<Channel> channels, ImageStack planes) {
    LUT[] luts = new LUT[channels.size()];
    double brightest = 0;
    for (int c = 0; c < luts.length; c++) {
      Channel channel = channels.get(c);
      if (!channel.hasRange()) {
        ImageProcessor plane = planes.getProcessor(c + 1);
        plane.resetMinAndMax();
        channel = channel.withRange(plane.getMin(), plane.getMax());
      }
      luts[c] = Luts.lutOf(channel.colors(), channel.min(), channel.max());
      brightest = Math.max(brightest, channel.max());
    }
    // Red, green and blue need one range for all three, or the hues would change.
    boolean sharesRange = arePrimariesWithoutRange(channels);
    for (int c = 0; sharesRange && c < luts.length; c++) {
      luts[c].min = 0;
      luts[c].max = brightest;
    }
    return luts;
  }

  private static boolean arePrimariesWithoutRange(List<Channel> channels) {
    List<Channel> primaries = Channel.redGreenBlue();
    for (int c = 0; c < channels.size(); c++) {
      Channel channel = channels.get(c);
      if (channel.hasRange() || !channel.colors().hasColorsOf(primaries.get(c % 3).colors())) {
        return false;
      }
    }
    return channels.size() % 3 == 0;
  }
}
