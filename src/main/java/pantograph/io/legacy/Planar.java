package pantograph.io.legacy;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;

/** A decoder's picture as ImageJ's planes. The stored values stay, with no color management. */
final class Planar {
  private static final String[] COLORS = {"Red", "Green", "Blue"};

  private Planar() {}

  static Page of(BufferedImage picture) {
    ColorModel model = picture.getColorModel();
    Raster raster = picture.getRaster();
    if (model instanceof IndexColorModel && model.getPixelSize() <= 8) {
      return Palettes.page(raster, (IndexColorModel) model, ((IndexColorModel) model).getMapSize());
    }
    if (!(model instanceof ComponentColorModel)) {
      return rendered(picture);
    }
    if (model.getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
      BufferedImage rgb =
          new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
      return rendered(new ColorConvertOp(null).filter(picture, rgb));
    }
    return ofSamples(raster, model);
  }

  private static Page ofSamples(Raster raster, ColorModel model) {
    int bands = raster.getNumBands();
    int colors = model.getNumColorComponents();
    int type = raster.getTransferType();
    boolean hasAlpha = model.hasAlpha() && bands == colors + 1 && type <= DataBuffer.TYPE_USHORT;
    int planes = hasAlpha ? colors : bands;
    ImageStack stack = new ImageStack();
    if (colors == 3 && planes == 3 && type == DataBuffer.TYPE_BYTE) {
      stack.addSlice(null, packed(raster));
    } else {
      for (int band = 0; band < planes; band++) {
        stack.addSlice(colors == 3 && band < 3 ? COLORS[band] : null, band(raster, band));
      }
    }
    ImageProcessor alpha = hasAlpha ? unlessOpaque(band(raster, colors)) : null;
    for (int n = 1; alpha != null && model.isAlphaPremultiplied() && n <= stack.getSize(); n++) {
      divide(stack.getProcessor(n), alpha);
    }
    ImagePlus image = channels(stack);
    if (type == DataBuffer.TYPE_SHORT) {
      image.getCalibration().setSigned16BitCalibration();
    }
    return new Page(image, alpha, false);
  }

  /** An image that has each plane as a channel. */
  static ImagePlus channels(ImageStack planes) {
    ImagePlus image = new ImagePlus("", planes);
    image.setDimensions(planes.getSize(), 1, 1);
    return planes.getSize() == 1 ? image : new CompositeImage(image, IJ.COMPOSITE);
  }

  /** As Java 2D would paint it. */
  private static Page rendered(BufferedImage picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    return ofArgb(width, height, picture.getRGB(0, 0, width, height, null, 0, width));
  }

  static Page ofArgb(int width, int height, int[] pixels) {
    byte[] alpha = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      alpha[i] = (byte) (pixels[i] >>> 24);
      pixels[i] |= 0xff000000;
    }
    return new Page(
        new ImagePlus("", new ColorProcessor(width, height, pixels)),
        unlessOpaque(new ByteProcessor(width, height, alpha)),
        false);
  }

  private static ImageProcessor packed(Raster raster) {
    int width = raster.getWidth();
    int bands = raster.getNumBands();
    int[] pixels = new int[width * raster.getHeight()];
    byte[] row = new byte[width * bands];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getDataElements(0, y, width, 1, row);
      for (int x = 0, i = 0; x < width; x++, i += bands) {
        pixels[y * width + x] =
            0xff000000 | (row[i] & 0xff) << 16 | (row[i + 1] & 0xff) << 8 | (row[i + 2] & 0xff);
      }
    }
    return new ColorProcessor(width, raster.getHeight(), pixels);
  }

  /** Signed 16-bit values are shifted by 32768, and wider ones become floats, as in ImageJ. */
  static ImageProcessor band(Raster raster, int band) {
    int width = raster.getWidth();
    int height = raster.getHeight();
    Raster alone = raster.createChild(0, 0, width, height, 0, 0, new int[] {band});
    int type = raster.getTransferType();
    if (type > DataBuffer.TYPE_SHORT) {
      return new FloatProcessor(
          width, height, raster.getSamples(0, 0, width, height, band, (float[]) null));
    }
    Object samples =
        (raster.getNumBands() == 1 ? raster : alone).getDataElements(0, 0, width, height, null);
    if (type == DataBuffer.TYPE_BYTE) {
      return new ByteProcessor(width, height, (byte[]) samples);
    }
    short[] values = (short[]) samples;
    for (int i = 0; type == DataBuffer.TYPE_SHORT && i < values.length; i++) {
      values[i] = (short) (values[i] + 32768);
    }
    return new ShortProcessor(width, height, values, null);
  }

  private static ImageProcessor unlessOpaque(ImageProcessor alpha) {
    int opaque = (1 << alpha.getBitDepth()) - 1;
    for (int i = 0; i < alpha.getPixelCount(); i++) {
      if (alpha.get(i) != opaque) {
        return alpha;
      }
    }
    return null;
  }

  private static void divide(ImageProcessor premultiplied, ImageProcessor alpha) {
    float opaque = (1 << alpha.getBitDepth()) - 1;
    for (int channel = 0; channel < premultiplied.getNChannels(); channel++) {
      FloatProcessor values = premultiplied.toFloat(channel, null);
      for (int i = 0; i < values.getPixelCount(); i++) {
        values.setf(i, values.getf(i) * opaque / Math.max(1, alpha.get(i)));
      }
      premultiplied.setPixels(channel, values);
    }
  }
}
