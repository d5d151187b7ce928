package pantograph.io.legacy;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/** A file of one picture that ImageIO decodes. Subclasses read the header into the fields. */
abstract class PictureDecoder implements Decoder {
  final FileInput input;
  private final String format;

  double planeBytes;
  Resolution resolution;
  int orientation = 1;

  /** The number of colors in the file's palette, or 0 to trust the decoder. */
  int paletteSize;

  PictureDecoder(String format, FileInput input) {
    this.format = format;
    this.input = input;
  }

  @Override
  public final double planeBytes() {
    return orientation > 4 ? 2 * planeBytes : planeBytes;
  }

  @Override
  public final Page read(int index) throws IOException {
    ImageReader reader = Codecs.reader(format, input);
    try {
      ImageReadParam settings = reader.getDefaultReadParam();
      settings.setDestination(destination());
      Page page = planes(reader.read(0, settings));
      return Orientation.upright(Resolution.calibrate(page, resolution), orientation);
    } finally {
      reader.dispose();
    }
  }

  /** What to decode into, or null to leave that to the decoder. */
  BufferedImage destination() {
    return null;
  }

  private Page planes(BufferedImage picture) {
    if (paletteSize > 0 && picture.getColorModel() instanceof IndexColorModel) {
      IndexColorModel palette = (IndexColorModel) picture.getColorModel();
      return Palettes.page(
          picture.getRaster(), palette, Math.min(paletteSize, palette.getMapSize()));
    }
    return Planar.of(picture);
  }
}
