package pantograph.io.jpeg;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/**
 * Java's own JPEG decoder and encoder, whichever others are installed, on plain arrays. Any number
 * of threads may call it at once.
 */
public final class JpegCodec {
  private static final ImageReaderSpi READERS = own(ImageReaderSpi.class);
  private static final ImageWriterSpi WRITERS = own(ImageWriterSpi.class);

  public static final int MAX_SIDE = 65_500;

  private JpegCodec() {}

  /**
   * Decodes a stream into interleaved rows of {@code width * samples} bytes. Rows that the stream
   * does not have are left as they are, and those past {@code height} are dropped.
   *
   * @param tables a stream with the tables that {@code data} leaves out, or null
   * @param ycbcr whether three components are YCbCr and become RGB; otherwise they stay as stored
   */
  public static void decode(
      byte[] tables, byte[] data, boolean ycbcr, int width, int height, int samples, byte[] into) {
    try {
      JpegHeader header = new JpegHeader(tables, data);
      JpegFrame frame = header.frame() == null ? null : new JpegFrame(header.frame());
      if (frame == null || frame.width < width || frame.samples != samples) {
        throw Failures.damaged("a JPEG tile does not have the size that the file states");
      }
      JpegStream.Scans scans =
          (position, bytes, offset, count) ->
              System.arraycopy(data, header.scan + (int) position, bytes, offset, count);
      int stride = width * samples;
      decode(
          new JpegStream(header.bytes(), samples, ycbcr, scans, data.length - header.scan),
          frame,
          Math.min(height, frame.height),
          (y, row, offset) -> System.arraycopy(row, offset, into, y * stride, stride),
          () -> {
            throw corrupt();
          });
    } catch (IOException | RuntimeException e) {
      throw Failures.unreadable(e);
    }
  }

  /** Whether a stream declares itself to be JFIF, whose colors are always YCbCr. */
  public static boolean isJfif(byte[] data) {
    return data.length > 10
        && (data[3] & 0xff) == JpegMarkers.JFIF
        && new String(data, 6, 4, StandardCharsets.US_ASCII).equals("JFIF");
  }

  /** The sum of a stream's first quantization table, which grows as quality falls; else 0. */
  public static int coarseness(byte[] stream) {
    try {
      for (ByteBuffer segment : new JpegHeader(null, stream).segments) {
        if (JpegHeader.marker(segment) == JpegMarkers.QUANTIZATION_TABLES) {
          return segment.get(4) != 0
              ? 0
              : IntStream.range(5, 69).map(i -> segment.get(i) & 0xff).sum();
        }
      }
      return 0;
    } catch (RuntimeException damaged) {
      return 0;
    }
  }

  /** Takes decoded rows from the top. A file of several scans gives all rows once for each. */
  interface RowTaker {
    void take(int y, byte[] samples, int offset);
  }

  private static <T extends ImageReaderWriterSpi> T own(Class<T> category) {
    return IIORegistry.getDefaultInstance()
        .getServiceProviders(
            category,
            provider -> provider.getClass().getName().startsWith("com.sun.imageio.plugins.jpeg."),
            false)
        .next();
  }

  /**
   * Decodes the first {@code rows} rows.
   *
   * @param atSurplus is run if coded data is left over, which is a sign of damage but no proof
   */
  static void decode(
      JpegStream stream, JpegFrame frame, int rows, RowTaker taker, Runnable atSurplus)
      throws IOException {
    ImageReader reader = READERS.createReaderInstance();
    try {
      reader.addIIOReadWarningListener(
          (source, warning) -> {
            if (warning.contains("extraneous bytes")) {
              atSurplus.run();
            } else if (warning.matches("(?is).*(truncated|premature|corrupt|inconsistent).*")) {
              throw corrupt();
            }
          });
      reader.setInput(stream, true, true);
      ImageReadParam settings = reader.getDefaultReadParam();
      settings.setSourceRegion(new Rectangle(frame.width, rows));
      if (frame.samples == 1 || frame.samples == 3) {
        settings.setDestination(image(new Outlet(layout(frame.width, rows, frame.samples), taker)));
        reader.read(0, settings);
      } else {
        byte[] all = bytes(reader.readRaster(0, settings));
        for (int y = 0; y < rows; y++) {
          taker.take(y, all, y * frame.width * frame.samples);
        }
      }
    } finally {
      reader.dispose();
    }
  }

  static ScalingException corrupt() {
    return Failures.damaged("its JPEG data is cut off or corrupt");
  }

  /**
   * A whole baseline stream of 1 or 3 samples. RGB becomes YCbCr, as 4:2:0 if {@code subsample}.
   */
  public static byte[] encode(
      byte[] pixels, int width, int height, int samples, int quality, boolean subsample) {
    BufferedImage image =
        image(
            Raster.createWritableRaster(
                layout(width, height, samples), new DataBufferByte(pixels, pixels.length), null));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      write(image, quality, subsample, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(
      BufferedImage image, int quality, boolean subsample, ImageOutputStream output)
      throws IOException {
    ImageWriter writer = WRITERS.createWriterInstance();
    try {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(quality / 100f);
      IIOMetadata metadata = null;
      if (image.getRaster().getNumBands() == 3 && !subsample) {
        metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
        String format = metadata.getNativeMetadataFormatName();
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(format);
        IIOMetadataNode luma = (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", "1");
        luma.setAttribute("VsamplingFactor", "1");
        metadata.setFromTree(format, tree);
      }
      writer.setOutput(output);
      writer.write(null, new IIOImage(image, null, metadata), settings);
    } finally {
      writer.dispose();
    }
  }

  private static SampleModel layout(int width, int height, int samples) {
    int[] offsets = samples == 1 ? new int[] {0} : new int[] {0, 1, 2};
    return new PixelInterleavedSampleModel(
        DataBuffer.TYPE_BYTE, width, height, samples, width * samples, offsets);
  }

  private static BufferedImage image(WritableRaster raster) {
    ColorSpace space =
        ColorSpace.getInstance(raster.getNumBands() == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB);
    return new BufferedImage(
        new ComponentColorModel(space, false, false, Transparency.OPAQUE, DataBuffer.TYPE_BYTE),
        raster,
        false,
        null);
  }

  private static byte[] bytes(Raster raster) {
    return ((DataBufferByte) raster.getDataBuffer()).getData();
  }

  /** A raster without memory. The decoder sets it one row at a time, and it passes the rows on. */
  private static final class Outlet extends WritableRaster {
    private final RowTaker taker;

    Outlet(SampleModel layout, RowTaker taker) {
      super(layout, new DataBufferByte(1), new Point());
      this.taker = taker;
    }

    @Override
    public void setRect(int x, int y, Raster row) {
      taker.take(y, bytes(row), 0);
    }
  }
}
