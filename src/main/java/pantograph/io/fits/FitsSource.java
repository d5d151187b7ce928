package pantograph.io.fits;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import nom.tam.fits.Header;
import nom.tam.util.FitsInputStream;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageSource;
import pantograph.io.common.InputFile;
import pantograph.io.common.ReadContext;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** The first image of a FITS file, be it in the primary unit or in an extension. */
public final class FitsSource implements ImageSource {
  private static final int BLOCK = 2880;
  private static final int CARD = 80;
  private static final int MAX_HEADER = 4 << 20;

  private final InputFile file;
  private final boolean isTemporary;
  private FitsImage image;

  public FitsSource(InputFile file, ReadContext context) throws IOException {
    this(file, false, context);
  }

  private FitsSource(InputFile file, boolean isTemporary, ReadContext context) throws IOException {
    this.file = file;
    this.isTemporary = isTemporary;
    int further = 0;
    boolean compressed = false;
    for (long position = 0; position == 0 || file.text(position, 9).equals("XTENSION="); ) {
      String text = headerAt(position);
      Header header = parse(text);
      long data = position + roundUp(text.length());
      long length = dataLength(header);
      file.require(data, length);
      compressed |= header.getBooleanValue("ZIMAGE", false);
      if (image == null && !compressed && isImage(header)) {
        image = new FitsImage(file, header, text, data);
      } else if (isImage(header) || header.getBooleanValue("ZIMAGE", false)) {
        further++;
      }
      position = data + roundUp(length);
    }
    if (image == null) {
      throw ScalingException.unsupported(
          compressed
              ? "It is a tile-compressed FITS file: unpack it with funpack first."
              : "This FITS file holds no image, only a header, tables or groups. Choose the file with the pixels.");
    }
    if (further > 0) {
      context.warn(
          "Only its first image is read, and its extensions hold "
              + further
              + " more. Save each as a file of its own to scale it.");
    }
  }

  /** A gzipped file is unpacked into a temporary one, since its rows are read from the last. */
  public static FitsSource gzipped(InputFile file, ReadContext context) throws IOException {
    Path unpacked = Files.createTempFile("pantograph", ".fits");
    InputFile input = null;
    try (InputStream bytes = new GZIPInputStream(file.stream(0, file.size()), 1 << 16);
        OutputStream output = Files.newOutputStream(unpacked)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
        output.write(buffer, 0, count);
      }
      input = new InputFile(unpacked);
      return new FitsSource(input, true, context);
    } catch (IOException | RuntimeException e) {
      if (input != null) {
        input.close();
      }
      Files.delete(unpacked);
      throw e;
    }
  }

  /** The cards up to and including END. */
  private String headerAt(long position) throws IOException {
    StringBuilder text = new StringBuilder();
    while (text.length() < MAX_HEADER) {
      file.require(position + text.length(), CARD);
      String card = file.text(position + text.length(), CARD);
      text.append(card);
      if (card.startsWith("END     ")) {
        return text.toString();
      }
    }
    throw Failures.damaged("its header has no end");
  }

  private static Header parse(String text) throws IOException {
    byte[] block =
        Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), (int) roundUp(text.length()));
    Arrays.fill(block, text.length(), block.length, (byte) ' ');
    try (FitsInputStream cards = new FitsInputStream(new java.io.ByteArrayInputStream(block))) {
      return new Header(cards);
    }
  }

  private static boolean isImage(Header header) {
    String kind = header.getStringValue("XTENSION", "IMAGE").trim();
    return (kind.equals("IMAGE") || kind.equals("IUEIMAGE"))
        && !header.getBooleanValue("GROUPS", false)
        && dataLength(header) > 0;
  }

  /** It is computed in doubles, so that an absurd header cannot overflow into a small length. */
  private static long dataLength(Header header) {
    int axes = header.getIntValue("NAXIS", 0);
    if (axes < 0 || axes > 999) {
      throw Failures.damaged("its header gives " + axes + " axes");
    }
    double samples = axes == 0 ? 0 : 1;
    for (int axis = header.getBooleanValue("GROUPS", false) ? 2 : 1; axis <= axes; axis++) {
      samples *= header.getDoubleValue("NAXIS" + axis, -1);
    }
    double groups = header.getDoubleValue("GCOUNT", 1);
    return (long)
        (Math.abs(header.getIntValue("BITPIX", 0) / 8.0)
            * groups
            * (header.getDoubleValue("PCOUNT", 0) + samples));
  }

  private static long roundUp(long length) {
    return (length + BLOCK - 1) / BLOCK * BLOCK;
  }

  @Override
  public Picture page(int index) {
    return image.picture();
  }

  @Override
  public void close() throws IOException {
    if (isTemporary) {
      file.close();
      Files.deleteIfExists(file.path());
    }
  }
}
