package pantograph.image;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Rectangle;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** Describes an {@link ImagePlus} as a picture, without reading or copying its planes. */
public final class Sources {
  private Sources() {}

  public static Picture describe(ImagePlus image) {
    Planes.requireKnownType(image == null ? null : image.getProcessor());
    PixelType type = Planes.pixels(image.getProcessor().getPixels()).type();
    int channels = image.getNChannels();
    int depth = image.getNSlices();
    ArrayRaster raster =
        image.getStackSize() == 1
            ? ArrayRaster.of(
                Planes.pixels(image.getProcessor().getPixels()),
                image.getWidth(),
                image.getHeight())
            : new ArrayRaster(
                type,
                image.getWidth(),
                image.getHeight(),
                depth,
                new StackPlanes(image.getImageStack(), type, channels, depth),
                image.getImageStack().isVirtual());
    Calibration calibration = image.getCalibration();
    float[] values =
        Planes.hasValueTable(type) && calibration.calibrated() ? calibration.getCTable() : null;
    Picture picture =
        new Picture(raster)
            .with(raster, PixelValues.ofSource(colors(image), values, calibration.isSigned16Bit()))
            .withSeries(channels, image.getNFrames())
            .withGrid(Calibrations.grid(calibration));
    Roi roi = image.getRoi();
    if (roi == null) {
      return picture;
    }
    Rectangle bounds = roi.getBounds();
    return picture.withSelection(
        bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY());
  }

  /**
   * Channels count as inverted only if all of them are, so that the current one does not matter.
   */
  static ColorTable colors(ImagePlus image) {
    if (!image.isComposite()) {
      return Planes.colors(image.getProcessor().getColorModel());
    }
    LUT[] luts = ((CompositeImage) image).getLuts();
    for (LUT lut : luts) {
      if (!Planes.colors(lut).isInverted()) {
        return ColorTable.GRAYS;
      }
    }
    return Planes.colors(luts[0]);
  }
}
