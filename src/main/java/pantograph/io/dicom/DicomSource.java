package pantograph.io.dicom;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.ReadContext;
import pantograph.io.common.SampleType;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.UncompressedImage;
import pantograph.io.web.PlainPictures;
import pantograph.kernel.color.MergedColors;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** The frames of one DICOM file. A slope and an intercept become a value calibration. */
public final class DicomSource {
  private static final int SAMPLES = 0x00280002;
  private static final int PHOTOMETRIC = 0x00280004;
  private static final int PLANAR = 0x00280006;
  private static final int ROWS = 0x00280010;
  private static final int COLUMNS = 0x00280011;
  private static final int BITS_ALLOCATED = 0x00280100;
  private static final int PALETTE_DESCRIPTOR = 0x00281101;
  private static final int RED_PALETTE = 0x00281201;
  private static final int PROFILE = 0x00282000;
  private static final int REAL_WORLD_VALUES = 0x00409096;

  /** There are up to 16 overlay planes, in every second group from this one on. */
  private static final int OVERLAY_DATA = 0x60003000;

  private final InputFile file;
  private final DicomHeader header;
  private final DicomAxes axes;
  private final Supplier<String> info;
  private final int bits;

  /** {@code info} gives the header as text for the picture's Info. */
  public DicomSource(InputFile file, ReadContext context, Supplier<String> info)
      throws IOException {
    this.file = file;
    this.header = new DicomHeader(file);
    this.axes = new DicomAxes(header, context);
    this.info = info;
    this.bits = header.unsignedShort(BITS_ALLOCATED, 16);
    int floatBits = header.pixelTag == DicomHeader.FLOAT_PIXEL_DATA ? 32 : 64;
    if (header.pixelTag == DicomHeader.PIXEL_DATA
        ? bits != 8 && bits != 16 && bits != 32
        : bits != floatBits) {
      throw refusal(bits + " bits a sample");
    }
    if (bits != 16 && header.pixelsAreWords && header.order == ByteOrder.BIG_ENDIAN) {
      throw refusal(bits + "-bit samples in big-endian words");
    }
    if (header.has(REAL_WORLD_VALUES)) {
      context.warnings.leftOut(
          "Its Real World Value Mapping is not applied, so the values may not be in its units.");
    }
    if (IntStream.range(0, 16).anyMatch(plane -> header.has(OVERLAY_DATA + (plane << 17)))) {
      context.warnings.leftOut("Its overlay planes are left out.");
    }
  }

  static ScalingException refusal(String feature) {
    return ScalingException.unsupported(
        "This DICOM file has "
            + feature
            + ", which cannot be read: convert it to TIFF first, for example with Bio-Formats.");
  }

  public Picture picture() throws IOException {
    return pixels().described(plain -> axes.describe(plain).withInfo(info.get()));
  }

  private Picture pixels() throws IOException {
    int samples = header.unsignedShort(SAMPLES, 1);
    String colors = header.text(PHOTOMETRIC);
    if (samples == 1 && colors.matches("|MONOCHROME[12]")) {
      Picture gray = new DicomGrays(header, bits).picture(stored(bits, 1));
      return colors.equals("MONOCHROME1")
          ? gray.described(before -> before.withColors(ColorTable.INVERTED_GRAYS))
          : gray;
    }
    if (bits != 8) {
      throw refusal("colors of " + bits + " bits");
    }
    if (samples == 1 && colors.equals("PALETTE COLOR")) {
      ColorTable palette = palette();
      return PlainPictures.ofSamples(stored(8, 1), 8, 1)
          .described(before -> before.withColors(palette));
    }
    if (samples != 3 || !colors.equals("RGB")) {
      throw refusal(
          "colors stored as " + colors.replaceAll("\\W", " ") + " with " + samples + " samples");
    }
    boolean isPlanar = header.unsignedShort(PLANAR, 0) != 0;
    Picture rgb = isPlanar ? planarColors() : PlainPictures.ofSamples(stored(24, 1), 8, 3);
    byte[] profile = header.bytes(PROFILE).array();
    boolean isWhole = profile.length > 4 && ByteBuffer.wrap(profile).getInt() <= profile.length;
    return rgb.described(before -> before.withProfile(isWhole ? profile : null));
  }

  private Picture planarColors() throws IOException {
    Picture planes =
        stored(8, 3).gray(new SampleLayout(SampleType.UINT8, header.order, 1), 3, channel -> 0);
    return new Picture(
            new MergedColors(planes.raster()), Description.PLAIN.withFrames(axes.frames()))
        .withAccess(planes.access());
  }

  private StoredPictures stored(int bitsPerPixel, int planesPerFrame) throws IOException {
    int width = header.unsignedShort(COLUMNS, 0);
    int height = header.unsignedShort(ROWS, 0);
    long start = header.pixelPosition;
    long planeBytes = (long) width * height * bitsPerPixel / 8;
    long needed = planeBytes * planesPerFrame * axes.depth() * axes.frames();
    file.require(start, needed);
    if (header.pixelLength < needed) {
      throw Failures.damaged("it has fewer pixels than its header says");
    }
    UncompressedImage.Strips planes = (layer, strip) -> start + layer * planeBytes;
    return new StoredPictures(
        new UncompressedImage(file, width, height, bitsPerPixel, height, planes),
        axes.depth(),
        axes.frames(),
        (channel, z, frame) -> (long) (z + frame) * planesPerFrame + channel);
  }

  /** Only the usual form is known: up to 256 entries of 16 bits, of which the first is for 0. */
  private ColorTable palette() {
    ByteBuffer descriptor = header.bytes(PALETTE_DESCRIPTOR);
    int size =
        descriptor.capacity() == 6 && descriptor.getChar(2) == 0 && descriptor.getChar(4) == 16
            ? descriptor.getChar(0)
            : 0;
    int[] colors = new int[256];
    Arrays.fill(colors, 0xff);
    for (int channel = 0; channel < 3; channel++) {
      ByteBuffer entries = header.bytes(RED_PALETTE + channel);
      if (size == 0 || size > 256 || entries.capacity() != 2 * size) {
        throw refusal("an unusual palette");
      }
      for (int i = 0; i < colors.length; i++) {
        colors[i] = colors[i] << 8 | entries.getChar(2 * Math.min(i, size - 1)) >> 8;
      }
    }
    return ColorTable.palette(colors);
  }
}
