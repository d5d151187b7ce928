package pantograph.io.legacy;

import ij.process.ImageProcessor;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.List;
import pantograph.picture.ColorTable;

/** ImageJ's planes as pictures for an encoder: the samples of a pixel side by side. */
final class Interleaved {
  private static final byte[] WHITE_THEN_BLACK = {-1, 0};

  private Interleaved() {}

  /** Gray or RGB, with alpha where the number of samples is even. In one bit, 1 is black. */
  static BufferedImage blank(int width, int height, int samples, int bits) {
    ColorModel model =
        bits == 1
            ? new IndexColorModel(1, 2, WHITE_THEN_BLACK, WHITE_THEN_BLACK, WHITE_THEN_BLACK)
            : new ComponentColorModel(
                ColorSpace.getInstance(samples < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                samples % 2 == 0,
                false,
                samples % 2 == 0 ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
    return new BufferedImage(
        model, model.createCompatibleWritableRaster(width, height), false, null);
  }

  /** The stored values of a single picture, with its alpha and without its LUT. */
  static BufferedImage of(Page page) {
    List<ImageProcessor> planes = new ArrayList<>();
    for (int n = 1; n <= page.image().getStackSize(); n++) {
      planes.add(page.plane(n));
    }
    if (page.alpha() != null) {
      planes.add(page.alpha());
    }
    return of(planes);
  }

  static BufferedImage of(List<ImageProcessor> planes) {
    ImageProcessor first = planes.get(0);
    int width = first.getWidth();
    int samples = planes.size() + first.getNChannels() - 1;
    BufferedImage picture =
        blank(width, first.getHeight(), samples, first.getBitDepth() == 16 ? 16 : 8);
    WritableRaster raster = picture.getRaster();
    if (first.getBitDepth() == 24) {
      int[] colors = (int[]) first.getPixels();
      byte[] bytes = ((DataBufferByte) raster.getDataBuffer()).getData();
      for (int i = 0; i < colors.length; i++) {
        bytes[i * samples] = (byte) (colors[i] >> 16);
        bytes[i * samples + 1] = (byte) (colors[i] >> 8);
        bytes[i * samples + 2] = (byte) colors[i];
      }
    }
    for (int i = first.getBitDepth() == 24 ? 1 : 0; i < planes.size(); i++) {
      int[] band = {samples - planes.size() + i};
      raster
          .createWritableChild(0, 0, width, first.getHeight(), 0, 0, band)
          .setDataElements(0, 0, width, first.getHeight(), planes.get(i).getPixels());
    }
    return picture;
  }

  /** The plane's LUT or palette, or null if it is RGB or plain gray. */
  static IndexColorModel palette(ImageProcessor plane) {
    if (plane.getBitDepth() == 24 || !(plane.getColorModel() instanceof IndexColorModel)) {
      return null;
    }
    IndexColorModel palette = (IndexColorModel) plane.getColorModel();
    int[] grays = ColorTable.GRAYS.table();
    for (int i = 0; i < grays.length; i++) {
      if ((palette.getRGB(i) & 0xffffff) != grays[i]) {
        return palette;
      }
    }
    return null;
  }

  /** One bit a pixel; null unless every pixel is shown as black or as white. */
  static BufferedImage blackAndWhite(ImageProcessor plane) {
    if (plane.getBitDepth() != 8) {
      return null;
    }
    // 1 for black, 0 for white, and a bit that no byte has for any other color.
    int[] bits = new int[256];
    for (int value = 0; value < bits.length; value++) {
      int color = plane.getColorModel().getRGB(value) & 0xffffff;
      bits[value] = color == 0 ? 1 : color == 0xffffff ? 0 : 0x100;
    }
    int width = plane.getWidth();
    byte[] pixels = (byte[]) plane.getPixels();
    BufferedImage picture = blank(width, plane.getHeight(), 1, 1);
    byte[] packed = ((DataBufferByte) picture.getRaster().getDataBuffer()).getData();
    for (int y = 0, next = 0; y < plane.getHeight(); y++) {
      for (int x = 0; x < width; x += 8) {
        int eight = 0;
        for (int k = 0; k < Math.min(8, width - x); k++) {
          eight |= bits[pixels[y * width + x + k] & 0xff] << (7 - k);
        }
        if (eight > 0xff) {
          return null;
        }
        packed[next++] = (byte) eight;
      }
    }
    return picture;
  }
}
