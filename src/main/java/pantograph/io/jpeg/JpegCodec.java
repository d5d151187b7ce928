package pantograph.io.jpeg;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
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
import javax.imageio.stream.ImageInputStreamImpl;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/** Decodes and encodes JPEG streams in memory. Any number of threads may call it at once. */
public final class JpegCodec {
  private static final int ADOBE_LENGTH = 16;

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
    ByteBuffer stream =
        ByteBuffer.allocate(
            2 + ADOBE_LENGTH + (tables == null ? 0 : tables.length) + data.length + 2);
    stream.putChar((char) 0xffd8);
    if (samples == 3) {
      // This segment tells the decoder the colors, which it would otherwise guess.
      stream.putInt(0xffee000e).put("Adobe".getBytes(StandardCharsets.US_ASCII));
      stream.putChar((char) 100).putInt(0).put((byte) (ycbcr ? 1 : 0));
    }
    ImageReader reader = null;
    try {
      if (tables != null && tables.length > 0) {
        copySegments(tables, stream);
      }
      ByteBuffer frame = copySegments(data, stream);
      if (frame == null || frame.getChar(3) < width || frame.get(5) != samples) {
        throw Failures.damaged("a JPEG tile does not have the size that the file states");
      }
      int rows = Math.min(height, frame.getChar(1));
      stream.putChar((char) 0xffd9);
      reader = own(ImageReaderSpi.class).createReaderInstance();
      reader.addIIOReadWarningListener((source, warning) -> refuseLoss(warning));
      reader.setInput(new Bytes(stream.array(), stream.position()), true, true);
      ImageReadParam settings = reader.getDefaultReadParam();
      settings.setSourceRegion(new java.awt.Rectangle(width, rows));
      if (samples == 1 || samples == 3) {
        settings.setDestination(image(into, width, rows, samples));
        reader.read(0, settings);
      } else {
        reader.readRaster(0, settings).getDataElements(0, 0, width, rows, into);
      }
    } catch (IOException | RuntimeException e) {
      throw Failures.unreadable(e);
    } finally {
      if (reader != null) {
        reader.dispose();
      }
    }
  }

  /**
   * A whole baseline stream of 1 or 3 samples. RGB becomes YCbCr, as 4:2:0 if {@code subsample}.
   */
  public static byte[] encode(
      byte[] pixels, int width, int height, int samples, int quality, boolean subsample) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriter writer = own(ImageWriterSpi.class).createWriterInstance();
      try {
        BufferedImage image = image(pixels, width, height, samples);
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality / 100f);
        IIOMetadata metadata = null;
        if (samples == 3 && !subsample) {
          metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
          String format = metadata.getNativeMetadataFormatName();
          IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(format);
          IIOMetadataNode luma =
              (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
          luma.setAttribute("HsamplingFactor", "1");
          luma.setAttribute("VsamplingFactor", "1");
          metadata.setFromTree(format, tree);
        }
        writer.setOutput(output);
        writer.write(null, new IIOImage(image, null, metadata), settings);
      } finally {
        writer.dispose();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Copies all but the application segments, and returns the frame's header if there is one. */
  private static ByteBuffer copySegments(byte[] data, ByteBuffer to) {
    ByteBuffer from = ByteBuffer.wrap(data);
    if (from.getChar() != 0xffd8) {
      throw Failures.damaged("its JPEG data does not begin as JPEG does");
    }
    ByteBuffer frame = null;
    while (from.remaining() >= 4) {
      int start = from.position();
      int marker = from.getChar();
      if (marker == 0xffff) {
        from.position(start + 1);
        continue;
      }
      if (marker == 0xffda) {
        to.put(data, start, data.length - start);
        break;
      }
      if (marker == 0xffd9) {
        break;
      }
      int length = 2 + from.getChar();
      if (marker >> 4 == 0xffc && (marker == 0xffc0 || marker % 4 != 0)) {
        frame = from.slice();
        refuseKind(marker & 15, frame.get(0));
      }
      if (marker >> 4 != 0xffe) {
        to.put(data, start, length);
      }
      from.position(start + length);
    }
    return frame;
  }

  private static void refuseKind(int process, int bits) {
    String kind =
        process % 4 == 3
            ? "Lossless"
            : process > 8
                ? "Arithmetic-coded"
                : process > 2 ? "Hierarchical" : bits != 8 ? bits + "-bit" : null;
    if (kind != null) {
      throw ScalingException.unsupported(
          kind + " JPEG is not supported: save the image as TIFF with deflate, or as PNG.");
    }
  }

  private static void refuseLoss(String warning) {
    if (warning.matches("(?is).*(truncated|premature|corrupt JPEG data: (bad|found)).*")) {
      throw Failures.damaged("its JPEG data is cut off or corrupt");
    }
  }

  /** Java's own provider, whichever others are installed. */
  private static <T extends ImageReaderWriterSpi> T own(Class<T> category) {
    return IIORegistry.getDefaultInstance()
        .getServiceProviders(
            category,
            provider -> provider.getClass().getName().startsWith("com.sun.imageio.plugins.jpeg."),
            false)
        .next();
  }

  private static BufferedImage image(byte[] pixels, int width, int height, int samples) {
    int[] offsets = samples == 1 ? new int[] {0} : new int[] {0, 1, 2};
    WritableRaster raster =
        Raster.createInterleavedRaster(
            new DataBufferByte(pixels, pixels.length),
            width,
            height,
            width * samples,
            samples,
            offsets,
            null);
    ColorSpace space =
        ColorSpace.getInstance(samples == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB);
    return new BufferedImage(
        new ComponentColorModel(space, false, false, Transparency.OPAQUE, DataBuffer.TYPE_BYTE),
        raster,
        false,
        null);
  }

  /** An array as a stream, with no cache in between. */
  private static final class Bytes extends ImageInputStreamImpl {
    private final byte[] bytes;
    private final int end;

    Bytes(byte[] bytes, int end) {
      this.bytes = bytes;
      this.end = end;
    }

    @Override
    public int read() {
      return streamPos < end ? bytes[(int) streamPos++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      if (streamPos >= end) {
        return -1;
      }
      int count = (int) Math.min(length, end - streamPos);
      System.arraycopy(bytes, (int) streamPos, into, offset, count);
      streamPos += count;
      return count;
    }
  }
}
