package pantograph.io.legacy;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.image.Raster;
import java.io.IOException;
import javax.imageio.ImageReader;
import pantograph.step.ScalingException;

/**
 * TIFF pages whose samples straddle bytes. Of these, TwelveMonkeys reads only even depths in
 * strips; Java's own reader takes the rest, and stretches the values to the range of 8 or 16 bits.
 */
final class OddDepths {
  private OddDepths() {}

  static boolean applies(Tags tags) throws IOException {
    long bits = tags.number(Tags.BITS, 1);
    return bits < 16
        && Long.bitCount(bits) > 1
        && (bits < 8 || bits % 2 == 1 || tags.has(Tags.TILE_WIDTH));
  }

  /** Below 8 bits the stretched values stay, as for 2 and 4 bits; above, the stored ones return. */
  static Page read(TiffFile tiff, Tags tags, int directory) throws IOException {
    long bits = tags.number(Tags.BITS, 1);
    String what = "This TIFF of " + bits + " bits a sample";
    if (tags.number(Tags.SAMPLES, 1) != 1 || tags.number(Tags.PHOTOMETRIC, 1) > 1) {
      throw new ScalingException(what + " could be read only if it were gray.");
    }
    ImageReader reader = Codecs.javasOwnTiffReader();
    if (reader == null) {
      throw new ScalingException(what + " needs Java 9 or later.");
    }
    try (FileInput input = new FileInput(tiff.file)) {
      Raster samples = Codecs.strict(reader, input).read(directory).getRaster();
      if (samples.getSampleModel().getSampleSize(0) < bits) {
        throw new IOException("Its depth is stated in a way that the standard does not allow");
      }
      ImageProcessor plane = Planar.band(samples, 0);
      for (int i = 0; bits > 8 && i < plane.getPixelCount(); i++) {
        plane.set(i, (int) Math.round(plane.get(i) * ((1 << bits) - 1.0) / 0xffff));
      }
      return new Page(new ImagePlus("", plane));
    } finally {
      reader.dispose();
    }
  }
}
