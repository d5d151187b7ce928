package pantograph.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.image.plane.Luts;
import pantograph.image.plane.Planes;
import pantograph.image.roi.Drawings;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PlaneLabels;
import pantograph.picture.SourceAccess;
import pantograph.step.size.Heap;

/** Describes an {@link ImagePlus} as a picture, without reading or copying its planes. */
public final class ImagePlusSource {
  /** Under this property an image that we opened remembers that its file declared a palette. */
  static final String PALETTE = "pantograph.palette";

  private ImagePlusSource() {}

  public static Picture describe(ImagePlus image) {
    Planes.requireKnownType(image == null ? null : image.getProcessor());
    Picture picture = new Picture(raster(image), description(image));
    if (image.hasImageStack() && image.getImageStack().isVirtual()) {
      long planeBytes = (long) Heap.planeBytes(picture);
      picture =
          picture
              .withAccess(SourceAccess.inChunks(image.getWidth(), image.getHeight(), planeBytes))
              .described(before -> before.with(liveSource(image)));
    }
    return new Drawings(
            picture,
            image.isHyperStack(),
            image.getRoi(),
            image.getOverlay(),
            image.getHideOverlay())
        .attached();
  }

  private static Raster raster(ImagePlus image) {
    Pixels shown = Planes.pixels(image.getProcessor().getPixels());
    if (image.getStackSize() == 1) {
      return ArrayRaster.of(shown, image.getWidth(), image.getHeight());
    }
    int depth = image.getNSlices();
    StackPlanes planes =
        new StackPlanes(image.getImageStack(), shown.type(), image.getNChannels(), depth);
    return new ArrayRaster(
        shown.type(),
        image.getWidth(),
        image.getHeight(),
        depth,
        planes,
        image.getImageStack().isVirtual());
  }

  private static Description description(ImagePlus image) {
    Calibration calibration = image.getCalibration();
    PixelType type = Planes.pixels(image.getProcessor().getPixels()).type();
    return Description.PLAIN
        .withTitle(image.getTitle())
        .withChannels(channels(image), mode(image))
        .withFrames(image.getNFrames())
        .withFrameInterval(calibration.frameInterval, calibration.getTimeUnit())
        .withGrid(Calibrations.grid(calibration, image.getHeight()))
        .withValues(Calibrations.values(calibration, type))
        .withInfo(image.getInfoProperty() == null ? "" : image.getInfoProperty())
        .withLabels(labels(image))
        .with(settings(image));
  }

  private static List<Channel> channels(ImagePlus image) {
    if (mode(image) != Description.ChannelMode.SHARED) {
      List<Channel> channels = new ArrayList<>();
      for (LUT lut : image.getLuts()) {
        channels.add(Channel.PLAIN.withColors(Luts.tableOf(lut)).withRange(lut.min, lut.max));
      }
      return channels;
    }
    Channel channel = Channel.PLAIN;
    if (image.getBitDepth() != 24) {
      channel =
          channel
              .withColors(colors(image))
              .withRange(image.getDisplayRangeMin(), image.getDisplayRangeMax());
    }
    return Collections.nCopies(image.getNChannels(), channel);
  }

  private static ColorTable colors(ImagePlus image) {
    ColorTable shown =
        Luts.tableOf(
            image.isComposite() ? image.getLuts()[0] : image.getProcessor().getColorModel());
    Object declared = image.getProperty(PALETTE);
    return declared instanceof ColorTable && shown.hasColorsOf((ColorTable) declared)
        ? (ColorTable) declared
        : shown;
  }

  private static Description.ChannelMode mode(ImagePlus image) {
    if (!image.isComposite() || image.getNChannels() == 1) {
      return Description.ChannelMode.SHARED;
    }
    return ImagePlusSink.MODES.get(image.getCompositeMode() - IJ.COMPOSITE);
  }

  private static PlaneLabels labels(ImagePlus image) {
    if (!image.hasImageStack()) {
      String label = image.getProp("Slice_Label");
      return new PlaneLabels(page -> label, 1, 1);
    }
    ImageStack stack = image.getImageStack();
    return new PlaneLabels(
        page -> stack.getSliceLabel(page + 1), image.getNChannels(), image.getNSlices());
  }

  private static ImageJSettings settings(ImagePlus image) {
    ImageJSettings settings = new ImageJSettings();
    settings.properties = image.getPropertiesAsArray();
    settings.openAsHyperStack = image.getOpenAsHyperStack();
    settings.imported = ImportedXml.of(image);
    settings.framesPerSecond = image.getCalibration().fps;
    settings.loopsBackAndForth = image.getCalibration().loop;
    settings.calibrationInfo = image.getCalibration().info;
    if (image.isComposite()) {
      settings.activeChannels = ((CompositeImage) image).getActiveChannels().clone();
    } else if (image.getProcessor().getColorModel() instanceof IndexColorModel) {
      settings.transparentIndex =
          ((IndexColorModel) image.getProcessor().getColorModel()).getTransparentPixel();
    }
    return settings;
  }

  private static LiveSource liveSource(ImagePlus image) {
    ImageStack stack = image.getImageStack();
    LiveSource own = stack instanceof ComputedStack ? ((ComputedStack) stack).source() : null;
    return own != null ? own : new WindowSource(image);
  }
}
