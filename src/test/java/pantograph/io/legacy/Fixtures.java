package pantograph.io.legacy;

import static org.junit.Assert.assertEquals;

import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
    return noise(Interleaved.blank(WIDTH, HEIGHT, samples, bits));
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

  /** 20 x 20 pixels of 257, with a slope of 2 and an intercept of two characters. */
  static byte[] dicom(boolean signed, String intercept) {
    ByteBuffer file = RawTiff.buffer(132 + 6 * 10 + 8 + 800).position(128);
    file.put("DICM".getBytes(StandardCharsets.US_ASCII));
    int[] tags = {0x10, 0x11, 0x100, 0x103, 0x1052, 0x1053};
    String[] values = {"\24\0", "\24\0", "\20\0", signed ? "\1\0" : "\0\0", intercept, "2 "};
    for (int i = 0; i < tags.length; i++) {
      file.putShort((short) 0x28).putShort((short) tags[i]).putInt(2);
      file.put(values[i].getBytes(StandardCharsets.US_ASCII));
    }
    file.putShort((short) 0x7fe0).putShort((short) 0x10).putInt(800);
    Arrays.fill(file.array(), file.position(), file.capacity(), (byte) 1);
    return file.array();
  }

  /** The only page of a file, with all planes in memory. */
  public static Page read(Path file) throws IOException {
    try (ImageFile opened = ImageFile.open(file)) {
      assertEquals(1, opened.pageCount());
      Page page = opened.read(0);
      if (page.image().getImageStack().isVirtual()) {
        page.image().setStack(page.image().getStack().duplicate());
      }
      return page;
    }
  }

  /** Reads bytes from a file in this folder whose name says nothing. */
  public static Page read(Path folder, byte[] content) throws IOException {
    return read(Files.write(folder.resolve("picture"), content));
  }

  /** The colors in which a page's first plane is shown, without alpha. */
  public static int[] colors(Page page) {
    int[] colors = (int[]) page.plane(1).convertToColorProcessor().getPixels();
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
