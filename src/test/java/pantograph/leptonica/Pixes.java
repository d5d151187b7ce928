package pantograph.leptonica;

import static org.bytedeco.leptonica.global.leptonica.pixCreate;
import static org.bytedeco.leptonica.global.leptonica.pixGetColormap;
import static org.bytedeco.leptonica.global.leptonica.pixGetData;
import static org.bytedeco.leptonica.global.leptonica.pixSetColormap;
import static org.bytedeco.leptonica.global.leptonica.pixcmapAddColor;
import static org.bytedeco.leptonica.global.leptonica.pixcmapCreate;
import static org.bytedeco.leptonica.global.leptonica.pixcmapGetColor;
import static org.bytedeco.leptonica.global.leptonica.pixcmapGetCount;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.IndexColorModel;
import java.util.function.IntUnaryOperator;
import org.bytedeco.leptonica.PIX;
import org.bytedeco.leptonica.PIXCMAP;
import pantograph.kernel.PixelType;

/** Converts between ImageJ's images and Leptonica's. The caller frees a PIX with pixDestroy. */
public final class Pixes {
  private Pixes() {}

  /** The stored values of an 8-bit, 16-bit or RGB image; a LUT is left out. */
  public static PIX of(ImageProcessor image) {
    return switch (image.getBitDepth()) {
      case 8, 16 -> pack(image, image.getBitDepth(), value -> value);
      case 24 -> pack(image, 32, rgb -> rgb << 8);
      default -> throw new IllegalArgumentException("A PIX holds no floats.");
    };
  }

  /** One bit a pixel, set where the 8-bit image is displayed dark. */
  public static PIX binary(ImageProcessor image) {
    IndexColorModel colors = (IndexColorModel) image.getColorModel();
    return pack(image, 1, value -> colors.getGreen(value) < 128 ? 1 : 0);
  }

  /** The indices of an 8-bit image, with its LUT as the color map. */
  public static PIX palette(ImageProcessor image) {
    IndexColorModel colors = (IndexColorModel) image.getColorModel();
    PIXCMAP map = pixcmapCreate(8);
    for (int i = 0; i < colors.getMapSize(); i++) {
      pixcmapAddColor(map, colors.getRed(i), colors.getGreen(i), colors.getBlue(i));
    }
    PIX pix = of(image);
    pixSetColormap(pix, map);
    return pix;
  }

  /** A binary PIX becomes 0 for black and 255 for white; a color map becomes the LUT. */
  public static ImageProcessor toProcessor(PIX pix) {
    int width = pix.w();
    int height = pix.h();
    PIXCMAP map = pixGetColormap(pix);
    if (pix.d() == 32) {
      return unpack(pix, new ColorProcessor(width, height), rgba -> PixelType.OPAQUE | rgba >>> 8);
    }
    if (pix.d() == 16) {
      return unpack(pix, new ShortProcessor(width, height), value -> value);
    }
    ImageProcessor image = new ByteProcessor(width, height);
    if (map != null) {
      image.setColorModel(colorsOf(map));
    }
    boolean binary = pix.d() == 1 && map == null;
    return unpack(pix, image, value -> binary ? 255 - 255 * value : value);
  }

  /** Rows are whole 32-bit words, with the first pixel in the highest bits. */
  private static PIX pack(ImageProcessor image, int depth, IntUnaryOperator convert) {
    int width = image.getWidth();
    PIX pix = pixCreate(width, image.getHeight(), depth);
    int stride = pix.wpl();
    int[] words = new int[stride * image.getHeight()];
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < width; x++) {
        int bit = x * depth;
        words[y * stride + bit / 32] |=
            convert.applyAsInt(image.get(x, y)) << 32 - depth - bit % 32;
      }
    }
    pixGetData(pix).put(words);
    return pix;
  }

  private static ImageProcessor unpack(PIX pix, ImageProcessor image, IntUnaryOperator convert) {
    int depth = pix.d();
    int stride = pix.wpl();
    int[] words = new int[stride * image.getHeight()];
    pixGetData(pix).get(words);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int bit = x * depth;
        image.set(
            x, y, convert.applyAsInt(words[y * stride + bit / 32] << bit % 32 >>> 32 - depth));
      }
    }
    return image;
  }

  private static IndexColorModel colorsOf(PIXCMAP map) {
    int count = pixcmapGetCount(map);
    byte[][] channels = new byte[3][count];
    int[][] entry = new int[3][1];
    for (int i = 0; i < count; i++) {
      pixcmapGetColor(map, i, entry[0], entry[1], entry[2]);
      for (int channel = 0; channel < 3; channel++) {
        channels[channel][i] = (byte) entry[channel][0];
      }
    }
    return new IndexColorModel(8, count, channels[0], channels[1], channels[2]);
  }
}
