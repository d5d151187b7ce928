package pantograph.io.legacy;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import ij.ImagePlus;
import ij.ImageStack;
import ij.LookUpTable;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import pantograph.step.ScalingException;

/** Decodes single TIFF pages with TwelveMonkeys, and keeps their stored values. */
final class TiffPageReader {
  private static final int WHITE_IS_ZERO = 0;
  private static final int SIGNED = 2;
  private static final int FLOATING = 3;

  private final TiffFile tiff;
  private final ImageReader reader;

  TiffPageReader(TiffFile tiff) throws IOException {
    this.tiff = tiff;
    this.reader = Codecs.strict(new TIFFImageReaderSpi().createReaderInstance(null), tiff.input);
  }

  static double bytesToRead(Tags tags) throws IOException {
    int samples = (int) tags.number(Tags.SAMPLES, 1);
    int bits = (int) tags.number(Tags.BITS, 1);
    double bytes =
        Limits.toDecode(tags.number(Tags.WIDTH, 0), tags.number(Tags.HEIGHT, 0), samples, bits);
    Limits.toDecode(
        tags.number(Tags.TILE_WIDTH, 1), tags.number(Tags.TILE_HEIGHT, 1), samples, bits);
    return bits > 16 ? 1.5 * bytes : bytes;
  }

  Page read(int page) throws IOException {
    Tags tags = tiff.tags(page);
    int directory = tiff.directory(page);
    long bits = tags.number(Tags.BITS, 1);
    Page planes =
        OddDepths.applies(tags)
            ? OddDepths.read(tiff, tags, directory)
            : Planar.of(decode(tags, directory));
    long format = tags.number(Tags.SAMPLE_FORMAT, 1);
    if (format == SIGNED && bits == 8) {
      planes = new Page(widened(planes));
    }
    for (int n = 1; format == 1 && bits == 32 && n <= planes.image().getStackSize(); n++) {
      float[] values = (float[]) planes.plane(n).getPixels();
      for (int i = 0; i < values.length; i++) {
        values[i] += values[i] < 0 ? 0x1p32f : 0;
      }
    }
    if (isInverted(tags) && !OddDepths.applies(tags)) {
      planes.image().getProcessor().setColorModel(LookUpTable.createGrayscaleColorModel(true));
    }
    Resolution resolution = (tags.has(Tags.X_RESOLUTION) ? tags : tiff.tags(0)).resolution();
    return Orientation.upright(
        Resolution.calibrate(planes, resolution), (int) tags.number(Tags.ORIENTATION, 1));
  }

  private static boolean isInverted(Tags tags) throws IOException {
    return tags.number(Tags.PHOTOMETRIC, 1) == WHITE_IS_ZERO && tags.number(Tags.BITS, 1) >= 8;
  }

  private BufferedImage decode(Tags tags, int directory) throws IOException {
    BufferedImage picture =
        reader
            .getRawImageType(directory)
            .createBufferedImage(reader.getWidth(directory), reader.getHeight(directory));
    long samples = tags.number(Tags.SAMPLES, 1);
    long format = tags.number(Tags.SAMPLE_FORMAT, 1);
    if (picture.getRaster().getNumBands() < samples || (samples > 1 && isInverted(tags))) {
      throw new ScalingException("This layout of " + samples + " samples a pixel cannot be read.");
    }
    if (format > FLOATING + 1) {
      throw new ScalingException("It holds complex numbers, which cannot be scaled.");
    }
    ImageReadParam into = reader.getDefaultReadParam();
    into.setDestination(picture);
    // read() would clip floats to the range 0 to 1, and turn inverted values over.
    if (picture.getRaster().getTransferType() >= DataBuffer.TYPE_FLOAT || isInverted(tags)) {
      WritableRaster stored = (WritableRaster) reader.readRaster(directory, into);
      return new BufferedImage(
          picture.getColorModel(), stored, picture.isAlphaPremultiplied(), null);
    }
    return reader.read(directory, into);
  }

  /** ImageJ has no signed 8-bit type. */
  private static ImagePlus widened(Page page) {
    ImageStack planes = new ImageStack();
    for (int n = 1; n <= page.image().getStackSize(); n++) {
      ImageProcessor wide = page.plane(n).convertToShort(false);
      for (int i = 0; i < wide.getPixelCount(); i++) {
        wide.set(i, (byte) wide.get(i) + 32768);
      }
      planes.addSlice(wide);
    }
    ImagePlus image = Planar.channels(planes);
    image.getCalibration().setSigned16BitCalibration();
    return image;
  }

  void dispose() {
    reader.dispose();
  }
}
