package pantograph.io.jpeg;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.Pages;
import pantograph.io.common.Provenance;
import pantograph.io.common.Resolution;
import pantograph.io.common.WriteOptions;
import pantograph.io.web.Exif;
import pantograph.io.web.SinglePicture;
import pantograph.io.write.Bands;
import pantograph.io.write.PageLayout;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.family.Transparency;

/**
 * Writes one picture as JPEG. Bands of rows are encoded on all threads, each as a JPEG of its own,
 * and their coded data is joined with restart markers.
 */
public final class JpegSink {
  private static final String NAME = "JPEG";
  private static final int COMMENT = 0xfe;
  private static final int MAX_SEGMENT = 65_533;
  private static final int PROFILE_PART = MAX_SEGMENT - JpegMarkers.PROFILE_NAME.length() - 2;

  /** Baseline JPEG codes RGB in squares of this side, and gray in squares of half of it. */
  private static final int SQUARE = 16;

  private final Picture picture;
  private final PageLayout layout;
  private final WriteOptions options;
  private final OutputStream output;
  private final int bandHeight;
  private int bandsStored;

  private JpegSink(Picture picture, WriteOptions options, OutputStream output) {
    this.picture = picture;
    this.layout = PageLayout.ofInterleavedChannels(picture, ByteOrder.BIG_ENDIAN);
    this.options = options;
    this.output = output;
    int wanted = (Bands.usualHeight(layout) + SQUARE - 1) / SQUARE;
    this.bandHeight = SQUARE * Math.min(wanted, Character.MAX_VALUE / squaresIn(SQUARE));
  }

  public static void write(Pages pages, Path file, WriteOptions options) throws IOException {
    Picture picture = Transparency.withAlphaOfPalette(SinglePicture.of(pages, NAME));
    if (picture.alpha() != null) {
      throw Failures.cannotHold(
          NAME, "transparency", "choose a background such as white, or use the format png or tif");
    }
    if (picture.type() == PixelType.GRAY16) {
      throw SinglePicture.refusal(NAME, "16-bit values");
    }
    if (Math.max(picture.width(), picture.height()) > JpegCodec.MAX_SIDE) {
      throw SinglePicture.refusal(NAME, "a side of more than " + JpegCodec.MAX_SIDE + " pixels");
    }
    try (OutputStream output = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      new JpegSink(SinglePicture.withoutTable(picture), options, output).writeAll();
    }
  }

  private int squaresIn(int rows) {
    int side = layout.samplesPerPixel() == 1 ? SQUARE / 2 : SQUARE;
    return (picture.width() + side - 1) / side * (rows / side);
  }

  private void writeAll() throws IOException {
    writeMarker(JpegMarkers.START);
    writeResolutionAndExif();
    byte[] profile = picture.profile();
    if (profile != null) {
      writeProfile(profile);
    }
    byte[] line = Provenance.lineOf(picture).getBytes(StandardCharsets.UTF_8);
    output.write(
        JpegMarkers.segment(COMMENT, "", Arrays.copyOf(line, Math.min(line.length, MAX_SEGMENT))));
    int samples = layout.samplesPerPixel();
    int quality = options.get(FileKey.QUALITY);
    Bands.write(
        layout,
        bandHeight,
        options,
        band ->
            JpegCodec.encode(band.bytes(), picture.width(), band.rows(), samples, quality, true),
        this::store);
    writeMarker(JpegMarkers.END);
  }

  /** Exif has the exact resolution, which JFIF rounds to a whole number. */
  private void writeResolutionAndExif() throws IOException {
    Resolution resolution = Resolution.of(picture);
    boolean fits = resolution != null && Math.max(resolution.x, resolution.y) < Character.MAX_VALUE;
    ByteBuffer jfif = ByteBuffer.allocate(9).putChar((char) 0x102).put((byte) (fits ? 1 : 0));
    jfif.putChar((char) (fits ? Math.max(1, Math.round(resolution.x)) : 1));
    jfif.putChar((char) (fits ? Math.max(1, Math.round(resolution.y)) : 1));
    output.write(JpegMarkers.segment(JpegMarkers.JFIF, "JFIF\0", jfif.array()));
    Exif carried = picture.description().annotation(Exif.class);
    byte[] exif = (carried == null ? Exif.NONE : carried).toBytes(resolution);
    if (exif.length > MAX_SEGMENT - JpegMarkers.EXIF_NAME.length()) {
      picture
          .warnings()
          .leftOut("Its date, author and copyright are too long for JPEG, and were left out.");
      exif = Exif.NONE.toBytes(resolution);
    }
    if (exif.length > 0) {
      output.write(JpegMarkers.segment(JpegMarkers.EXIF, JpegMarkers.EXIF_NAME, exif));
    }
  }

  private void writeProfile(byte[] profile) throws IOException {
    int parts = (profile.length - 1) / PROFILE_PART + 1;
    if (parts > 255) {
      throw SinglePicture.refusal(NAME, "a color profile of more than 16 MB");
    }
    for (int i = 0; i < parts; i++) {
      int end = Math.min(profile.length, (i + 1) * PROFILE_PART);
      byte[] part = Arrays.copyOfRange(profile, i * PROFILE_PART, end);
      String name = JpegMarkers.PROFILE_NAME + (char) (i + 1) + (char) parts;
      output.write(JpegMarkers.segment(JpegMarkers.PROFILE_OR_INDEX, name, part));
    }
  }

  /** All bands have the same tables, so those of the first serve the whole picture. */
  private void store(byte[] band) throws IOException {
    JpegHeader header = new JpegHeader(null, band);
    int start = header.scan;
    if (bandsStored == 0) {
      if (bandHeight < picture.height()) {
        byte[] interval = ByteBuffer.allocate(2).putChar((char) squaresIn(bandHeight)).array();
        output.write(JpegMarkers.segment(JpegMarkers.RESTART_INTERVAL, "", interval));
      }
      header.frame().putChar(JpegFrame.HEIGHT_AT, (char) picture.height());
      output.write(header.bytes());
    } else {
      writeMarker(JpegMarkers.RESTART + (bandsStored - 1) % 8);
      start += 2 + ByteBuffer.wrap(band).getChar(start + 2);
    }
    output.write(band, start, band.length - 2 - start);
    bandsStored++;
  }

  private void writeMarker(int marker) throws IOException {
    output.write(0xff);
    output.write(marker);
  }
}
