package pantograph.io.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.testing.FileJobs;

/** Makes small files of the everyday formats, by Java's own writers or byte by byte. */
public abstract class WebFiles extends FileJobs {
  protected static final int[][] SIZES = {{1, 1}, {1, 9}, {10, 1}, {3, 3}, {37, 23}};

  /** Gray or RGB, with alpha where the number of samples is even. */
  protected static BufferedImage noise(int width, int height, int samples, int bits) {
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(samples < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            samples % 2 == 0,
            false,
            samples % 2 == 0 ? ColorModel.TRANSLUCENT : ColorModel.OPAQUE,
            bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
    return filled(
        new BufferedImage(model, model.createCompatibleWritableRaster(width, height), false, null));
  }

  protected static BufferedImage noise(int type) {
    return filled(new BufferedImage(37, 23, type));
  }

  protected static BufferedImage filled(BufferedImage image) {
    int[] values =
        new Random(7)
            .ints(
                (long) image.getWidth() * image.getHeight() * image.getRaster().getNumBands(),
                0,
                65536)
            .toArray();
    image.getRaster().setPixels(0, 0, image.getWidth(), image.getHeight(), values);
    return image;
  }

  /** {@code progressive} means interlaced to PNG and GIF. */
  protected static byte[] encode(String format, boolean progressive, BufferedImage... images)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (settings.canWriteProgressive()) {
      settings.setProgressiveMode(
          progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var output = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(output);
      if (images.length == 1) {
        writer.write(null, new IIOImage(images[0], null, null), settings);
      } else {
        writer.prepareWriteSequence(null);
        for (BufferedImage image : images) {
          writer.writeToSequence(new IIOImage(image, null, null), settings);
        }
        writer.endWriteSequence();
      }
    }
    return bytes.toByteArray();
  }

  protected static BufferedImage decode(byte[] file) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(file));
  }

  protected static double[] band(BufferedImage image, int band) {
    return image
        .getRaster()
        .getSamples(0, 0, image.getWidth(), image.getHeight(), band, (double[]) null);
  }

  /** The colors as 0xRRGGBB. */
  protected static double[] painted(BufferedImage image) {
    int[] colors =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return Arrays.stream(colors).mapToDouble(color -> color & 0xffffff).toArray();
  }

  protected static double[] painted(Picture picture) {
    return Arrays.stream(values(picture, 0))
        .map(value -> picture.type() == PixelType.RGB ? value : picture.colors().color((int) value))
        .toArray();
  }

  protected static void assertValues(Picture picture, double... expected) {
    assertArrayEquals(expected, values(picture, 0), 0);
  }

  protected void assertRefused(byte[] file, ScalingException.Kind kind, String words)
      throws IOException {
    ScalingException refusal = refusal(Files.write(temporary.newFile().toPath(), file));
    assertEquals(refusal.getMessage(), kind, refusal.kind());
    assertTrue(refusal.getMessage(), refusal.getMessage().contains(words));
  }

  protected void assertWarned(String words) {
    assertTrue(warnings.toString(), warnings.size() == 1 && warnings.remove(0).contains(words));
  }

  protected static byte[] latin(String text) {
    return text.getBytes(ISO_8859_1);
  }

  protected static String latin(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  protected static byte[] hex(String digits) {
    return java.util.HexFormat.of().parseHex(digits.replaceAll("\\s", ""));
  }

  protected static byte[] join(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }

  protected static byte[] deflate(byte[] bytes) throws IOException {
    return new java.util.zip.DeflaterInputStream(new ByteArrayInputStream(bytes)).readAllBytes();
  }

  /** {@code rows} are in hexadecimal, each with its filter in front. */
  protected static byte[] png(
      int width, int height, int bits, int colorType, String rows, byte[]... chunks)
      throws IOException {
    byte[] header =
        ByteBuffer.allocate(13)
            .putInt(width)
            .putInt(height)
            .put((byte) bits)
            .put((byte) colorType)
            .array();
    return join(
        PngChunks.SIGNATURE,
        chunk("IHDR", header),
        join(chunks),
        chunk("IDAT", deflate(hex(rows))),
        chunk("IEND", new byte[0]));
  }

  protected static byte[] chunk(String type, byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(join(latin(type), content));
    return ByteBuffer.allocate(content.length + 12)
        .putInt(content.length)
        .put(latin(type))
        .put(content)
        .putInt((int) sum.getValue())
        .array();
  }

  protected static byte[] chunk(String type, String hexContent) {
    return chunk(type, hex(hexContent));
  }

  /** An Exif block with an orientation, and 100 dpi across and 200 down. */
  protected static byte[] exif(int orientation) {
    return hex(
        "49492a00 08000000 0300 1201 0300 01000000 0"
            + orientation
            + "000000 1a01 0500 01000000 32000000"
            + "1b01 0500 01000000 3a000000 00000000 64000000 01000000 c8000000 01000000");
  }

  protected static byte[] profile(boolean gray) {
    return ICC_Profile.getInstance(gray ? ColorSpace.CS_GRAY : ColorSpace.CS_LINEAR_RGB).getData();
  }
}
