package pantograph.io.web;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import pantograph.io.common.Pages;
import pantograph.io.common.Provenance;
import pantograph.io.common.Resolution;
import pantograph.io.common.WriteOptions;
import pantograph.io.common.Zlib;
import pantograph.io.read.StoredProfiles;
import pantograph.io.write.Band;
import pantograph.io.write.Bands;
import pantograph.io.write.PageLayout;
import pantograph.kernel.PixelType;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;

/** Writes one picture as PNG. Bands of rows are computed and compressed on all threads. */
public final class PngSink {
  private static final String NAME = "PNG";

  /** Each band is compressed afresh, which costs little once it has about this many bytes. */
  private static final int BAND_BYTES = 1 << 20;

  private static final byte[] ZLIB_HEADER = {0x78, (byte) 0x9c};

  private final Picture picture;
  private final PageLayout layout;
  private final int bits;

  /** The number of colors in the palette, or 0 if there is none. */
  private final int paletteSize;

  private final DataOutputStream output;
  private long checksum = 1;

  /** A step has made a value that lies beyond a short palette. */
  private static final class PaletteTooShort extends IOException {
    private static final long serialVersionUID = 1;
  }

  private PngSink(Picture picture, int paletteSize, OutputStream output) {
    this.picture = picture;
    this.paletteSize = paletteSize;
    this.output = new DataOutputStream(output);
    if (paletteSize == 0 && isOneBit(picture)) {
      layout = PageLayout.ofBits(picture, 1, () -> SinglePicture.refusal("1-bit PNG", "gray"));
      bits = 1;
    } else {
      layout = PageLayout.ofInterleavedChannels(picture, ByteOrder.BIG_ENDIAN);
      int indexBits = paletteSize > 4 ? 4 : (paletteSize + 1) / 2;
      bits = paletteSize == 0 || paletteSize > 16 ? 8 * layout.sampleType().bytes() : indexBits;
    }
  }

  public static void write(Pages pages, Path file, WriteOptions options) throws IOException {
    Picture planned = SinglePicture.of(pages, NAME);
    if (planned.type() == PixelType.GRAY16 && planned.colors().isInverted()) {
      throw SinglePicture.refusal(NAME, "16-bit values with an inverting LUT");
    }
    Picture picture = planned.alpha() == null ? planned : SinglePicture.withoutTable(planned);
    ColorTable colors = picture.colors();
    boolean indexed =
        SinglePicture.isIndexed(picture) && (colors.isDeclaredPalette() || !isOneBit(picture));
    try {
      write(picture, indexed ? colors.size() : 0, file, options);
    } catch (PaletteTooShort e) {
      write(picture, 256, file, options);
    }
  }

  private static void write(Picture picture, int paletteSize, Path file, WriteOptions options)
      throws IOException {
    try (OutputStream output = new BufferedOutputStream(Files.newOutputStream(file))) {
      PngSink sink = new PngSink(picture, paletteSize, output);
      sink.writeHeader();
      sink.writePixels(options);
      sink.chunk("IEND");
    }
  }

  private static boolean isOneBit(Picture picture) {
    if (!picture.description().wantsOneBit()
        || picture.type() != PixelType.GRAY8
        || picture.channels() > 1
        || picture.alpha() != null) {
      return false;
    }
    int[] values = picture.twoValues();
    return values.length > 0
        && Arrays.stream(values).allMatch(value -> picture.colors().color(value) % 0xffffff == 0);
  }

  private void writeHeader() throws IOException {
    int samples = layout.samplesPerPixel();
    int colorType = paletteSize > 0 ? 3 : (samples > 2 ? 2 : 0) + (samples % 2 == 0 ? 4 : 0);
    output.write(PngChunks.SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
    chunk("IHDR", header.put((byte) bits).put((byte) colorType).array());
    byte[] profile = picture.profile();
    if (profile != null && StoredProfiles.describes(profile, "GRAY") == ((colorType & 2) == 0)) {
      chunk("iCCP", ascii("ICC profile\0\0"), Zlib.deflate(profile, profile.length));
    }
    if (paletteSize > 0) {
      writePalette();
    }
    byte[] made = Provenance.lineOf(picture).getBytes(StandardCharsets.UTF_8);
    chunk("iTXt", ascii("Comment\0\0\0\0\0"), made);
    Resolution resolution = Resolution.of(picture);
    if (resolution != null) {
      ByteBuffer size = ByteBuffer.allocate(9).putInt(perMeter(resolution.x));
      chunk("pHYs", size.putInt(perMeter(resolution.y)).put((byte) 1).array());
      chunk("tEXt", ascii(PngChunks.OUR_SOFTWARE));
    }
  }

  private void writePalette() throws IOException {
    ColorTable table = picture.colors();
    ByteBuffer colors = ByteBuffer.allocate(3 * paletteSize);
    byte[] alphas = new byte[paletteSize];
    int transparent = 0;
    for (int i = 0; i < paletteSize; i++) {
      colors.putChar((char) (table.color(i) >> 8)).put((byte) table.color(i));
      alphas[i] = (byte) table.alpha(i);
      transparent = table.alpha(i) < 0xff ? i + 1 : transparent;
    }
    chunk("PLTE", colors.array());
    if (transparent > 0) {
      chunk("tRNS", Arrays.copyOf(alphas, transparent));
    }
  }

  private static int perMeter(double dpi) {
    double exact = dpi / Resolution.METERS_PER_INCH;
    long whole = Math.round(exact);
    if (whole > Integer.MAX_VALUE || Math.abs(whole - exact) > 0.01 * exact) {
      throw SinglePicture.refusal(NAME, "this pixel size");
    }
    return (int) whole;
  }

  private void writePixels(WriteOptions options) throws IOException {
    int usual = Bands.usualHeight(layout);
    // A band of a strong reduction stays as short as usual, as it draws on many source rows.
    double reduction = picture.grid().x().pitch() * picture.grid().y().pitch();
    int rows = Math.max(usual, (int) (BAND_BYTES / Math.max(1, reduction / 4) / layout.rowBytes()));
    // Only the last band can go to the faster libdeflate, so a small picture is made one band.
    rows = picture.height() <= 3L * rows ? picture.height() : rows;
    chunk("IDAT", ZLIB_HEADER);
    Bands.write(layout, rows, options, this::encode, this::store);
    chunk("IDAT", ByteBuffer.allocate(4).putInt((int) checksum).array());
  }

  private void store(PngBand band) throws IOException {
    checksum = band.checksumAfter(checksum);
    chunk("IDAT", band.deflated);
  }

  private PngBand encode(Band band) throws PaletteTooShort {
    int rowBytes = paletteSize > 0 && paletteSize < 256 ? packIndices(band) : layout.rowBytes();
    boolean indices = paletteSize > 0 && picture.colors().isPalette();
    int step = indices ? 0 : (layout.samplesPerPixel() * bits + 7) / 8;
    return new PngBand(
        band.bytes(), band.rows(), rowBytes, step, band.top() + band.rows() == picture.height());
  }

  /** Packs the rows in place, and returns the bytes that each then has. */
  private int packIndices(Band band) throws PaletteTooShort {
    byte[] bytes = band.bytes();
    int width = picture.width();
    int packed = 0;
    for (int y = 0; y < band.rows(); y++) {
      for (int x = 0; x < width; ) {
        int word = 0;
        for (int shift = 8 - bits; shift >= 0 && x < width; shift -= bits, x++) {
          int index = bytes[y * width + x] & 0xff;
          if (index >= paletteSize) {
            throw new PaletteTooShort();
          }
          word |= index << shift;
        }
        bytes[packed++] = (byte) word;
      }
    }
    return packed / band.rows();
  }

  private void chunk(String type, byte[]... parts) throws IOException {
    CRC32 sum = new CRC32();
    output.writeInt(Arrays.stream(parts).mapToInt(part -> part.length).sum());
    output.write(ascii(type));
    sum.update(ascii(type));
    for (byte[] part : parts) {
      output.write(part);
      sum.update(part);
    }
    output.writeInt((int) sum.getValue());
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
