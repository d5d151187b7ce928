package pantograph.testing;

import static org.junit.Assert.assertEquals;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pantograph.image.Scaling;
import pantograph.io.ImageFile;
import pantograph.io.common.FileOptions;
import pantograph.kernel.Monitor;

/** Files for tests, encoded by Java's own writers, and ways to look at them. */
public final class Fixtures {
  public static final int WIDTH = 37;
  public static final int HEIGHT = 21;

  private Fixtures() {}

  /** Seeded noise, of one of BufferedImage's types. */
  public static BufferedImage noise(int type) {
    return noise(new BufferedImage(WIDTH, HEIGHT, type));
  }

  public static BufferedImage noise(int samples, int bits) {
    return noise(blank(WIDTH, HEIGHT, samples, bits));
  }

  public static BufferedImage noise(BufferedImage picture) {
    int count = picture.getWidth() * picture.getHeight() * picture.getRaster().getNumBands();
    int[] values =
        new Random(3).ints(count, 0, 1 << picture.getSampleModel().getSampleSize(0)).toArray();
    picture.getRaster().setPixels(0, 0, picture.getWidth(), picture.getHeight(), values);
    return picture;
  }

  public static byte[] encode(String format, BufferedImage... pages) {
    return encode(format, settings -> {}, pages);
  }

  public static byte[] encode(
      String format, Consumer<ImageWriteParam> setUp, BufferedImage... pages) {
    Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(format);
    ImageWriter writer = writers.next();
    while (writers.hasNext() && !writer.getClass().getName().startsWith("com.sun.")) {
      writer = writers.next();
    }
    ImageWriteParam settings = writer.getDefaultWriteParam();
    setUp.accept(settings);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var output = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(output);
      if (pages.length == 1) {
        writer.write(null, new IIOImage(pages[0], null, null), settings);
      } else {
        writer.prepareWriteSequence(null);
        for (BufferedImage page : pages) {
          writer.writeToSequence(new IIOImage(page, null, null), settings);
        }
        writer.endWriteSequence();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static Consumer<ImageWriteParam> compressed(String type) {
    return settings -> {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionType(type);
    };
  }

  public static void tiled(ImageWriteParam settings) {
    settings.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setTiling(16, 16, 0, 0);
  }

  public static void progressive(ImageWriteParam settings) {
    settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
  }

  /** With 2 or 4 samples the last is alpha. With one bit, 0 is white. */
  public static BufferedImage blank(int width, int height, int samples, int bits) {
    byte[] whiteThenBlack = {-1, 0};
    boolean hasAlpha = samples % 2 == 0;
    ColorModel model =
        bits == 1
            ? new IndexColorModel(1, 2, whiteThenBlack, whiteThenBlack, whiteThenBlack)
            : new ComponentColorModel(
                ColorSpace.getInstance(samples < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                hasAlpha,
                false,
                hasAlpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
    return new BufferedImage(
        model, model.createCompatibleWritableRaster(width, height), false, null);
  }

  /** The only picture of a file, with all planes in memory. */
  public static ImagePlus read(Path file) throws IOException {
    try (ImageFile opened = ImageFile.open(file, FileOptions.DEFAULTS, warning -> {})) {
      assertEquals(1, opened.images().size());
      return Scaling.unchanged(opened.read(0), Monitor.NONE).compute();
    }
  }

  /** The colors in which an image's first plane is shown, without alpha. */
  public static int[] colors(ImagePlus image) {
    int[] colors = (int[]) image.getProcessor().convertToColorProcessor().getPixels();
    return Arrays.stream(colors).map(color -> color & 0xffffff).toArray();
  }

  public static int[] values(ImageProcessor plane) {
    return IntStream.range(0, plane.getPixelCount()).map(plane::get).toArray();
  }

  public static int[] band(BufferedImage picture, int band) {
    return picture
        .getRaster()
        .getSamples(0, 0, picture.getWidth(), picture.getHeight(), band, (int[]) null);
  }
}
