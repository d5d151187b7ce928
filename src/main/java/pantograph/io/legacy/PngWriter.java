package pantograph.io.legacy;

import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a single picture as PNG. */
final class PngWriter {
  /** The text chunk that says who wrote the file, and so that 72 dpi is no placeholder. */
  static final String SOFTWARE_KEY = "Software";

  static final String SOFTWARE = "Pantograph";

  private static final String NATIVE = "javax_imageio_png_1.0";

  private PngWriter() {}

  static void write(Page page, Path file) throws IOException {
    BufferedImage picture = picture(page);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), null);
    Resolution resolution = Resolution.of(page.image());
    if (resolution != null) {
      IIOMetadataNode size = new IIOMetadataNode("pHYs");
      size.setAttribute("pixelsPerUnitXAxis", perMetre(resolution.x));
      size.setAttribute("pixelsPerUnitYAxis", perMetre(resolution.y));
      size.setAttribute("unitSpecifier", "meter");
      IIOMetadataNode root = new IIOMetadataNode(NATIVE);
      root.appendChild(size);
      root.appendChild(signature());
      metadata.mergeTree(NATIVE, root);
    }
    try (OutputStream bytes = Files.newOutputStream(file);
        ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(output);
      writer.write(new IIOImage(picture, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode signature() {
    IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
    entry.setAttribute("keyword", SOFTWARE_KEY);
    entry.setAttribute("value", SOFTWARE);
    IIOMetadataNode text = new IIOMetadataNode("tEXt");
    text.appendChild(entry);
    return text;
  }

  private static BufferedImage picture(Page page) {
    ImageProcessor plane = page.plane(1);
    BufferedImage bits =
        page.isOneBit() && page.alpha() == null ? Interleaved.blackAndWhite(plane) : null;
    if (bits != null) {
      return asGray(bits);
    }
    if (plane.getBitDepth() == 16 && plane.isInvertedLut()) {
      throw Format.PNG.cannotHold("16-bit values with an inverting LUT");
    }
    BufferedImage values = Interleaved.of(page);
    IndexColorModel palette = plane.getBitDepth() == 8 ? Interleaved.palette(plane) : null;
    return palette == null ? values : new BufferedImage(palette, values.getRaster(), false, null);
  }

  /** With black as 0, it is written as 1-bit gray, which needs no palette. */
  private static BufferedImage asGray(BufferedImage bits) {
    byte[] packed = ((DataBufferByte) bits.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < packed.length; i++) {
      packed[i] = (byte) ~packed[i];
    }
    byte[] levels = {0, -1};
    IndexColorModel grays = new IndexColorModel(1, 2, levels, levels, levels);
    return new BufferedImage(grays, bits.getRaster(), false, null);
  }

  private static String perMetre(double dpi) {
    double exact = dpi / Resolution.METRES_PER_INCH;
    long whole = Math.round(exact);
    if (whole > Integer.MAX_VALUE || Math.abs(whole - exact) > 0.01 * exact) {
      throw Format.PNG.cannotHold("this pixel size");
    }
    return Long.toString(whole);
  }
}
