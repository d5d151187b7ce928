package pantograph.io.legacy;

import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a single 8-bit or RGB picture as JPEG. */
final class JpegWriter {
  private static final float QUALITY = 0.9f;
  private static final int MAX_SIDE = 65_500;

  /** Where, in the JFIF segment that ImageIO begins each file with, the density is. */
  private static final int JFIF_UNIT = 13;

  private static final int JFIF_END = 20;

  private JpegWriter() {}

  static void write(Page page, Path file) throws IOException {
    byte[] jpeg = encode(picture(page));
    Resolution resolution = Resolution.of(page.image());
    byte[] exif = resolution == null ? new byte[0] : exif(resolution);
    if (resolution != null && Math.max(resolution.x, resolution.y) < Character.MAX_VALUE) {
      ByteBuffer.wrap(jpeg, JFIF_UNIT, 5)
          .put((byte) 1)
          .putChar((char) Math.max(1, Math.round(resolution.x)))
          .putChar((char) Math.max(1, Math.round(resolution.y)));
    }
    try (OutputStream output = Files.newOutputStream(file)) {
      output.write(jpeg, 0, JFIF_END);
      output.write(exif);
      output.write(jpeg, JFIF_END, jpeg.length - JFIF_END);
    }
  }

  private static BufferedImage picture(Page page) {
    ImageProcessor plane = page.plane(1);
    if (page.alpha() != null) {
      throw Format.JPG.cannotHold("transparency");
    }
    if (plane.getBitDepth() == 16) {
      throw Format.JPG.cannotHold("16-bit values");
    }
    if (Math.max(plane.getWidth(), plane.getHeight()) > MAX_SIDE) {
      throw Format.JPG.cannotHold("a side of more than " + MAX_SIDE + " pixels");
    }
    BufferedImage values = Interleaved.of(page);
    IndexColorModel palette = Interleaved.palette(plane);
    return palette == null ? values : palette.convertToIntDiscrete(values.getRaster(), false);
  }

  private static byte[] encode(BufferedImage picture) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(QUALITY);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(picture, null, null), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** A segment with the exact resolution, which JFIF rounds to a whole number. */
  private static byte[] exif(Resolution resolution) {
    int values = 8 + 2 + 3 * 12 + 4;
    ByteBuffer segment = ByteBuffer.allocate(10 + values + 16);
    segment.putChar((char) 0xffe1).putChar((char) (segment.capacity() - 2));
    segment.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII)).putInt(8).putChar((char) 3);
    segment.putChar((char) Tags.X_RESOLUTION).putChar((char) 5).putInt(1).putInt(values);
    segment.putChar((char) Tags.Y_RESOLUTION).putChar((char) 5).putInt(1).putInt(values + 8);
    segment.putChar((char) Tags.RESOLUTION_UNIT).putChar((char) 3).putInt(1).putInt(2 << 16);
    segment.putInt(0);
    segment
        .asIntBuffer()
        .put(Resolution.fraction(resolution.x))
        .put(Resolution.fraction(resolution.y));
    return segment.array();
  }
}
