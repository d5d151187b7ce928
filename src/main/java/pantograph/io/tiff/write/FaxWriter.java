package pantograph.io.tiff.write;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import pantograph.io.common.Failures;
import pantograph.io.common.Pages;
import pantograph.io.common.WriteOptions;
import pantograph.io.tiff.codec.Group4Encoder;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.io.write.Bands;
import pantograph.io.write.PageLayout;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** Writes black and white pages as TIFF with CCITT group 4 compression, each as one strip. */
public final class FaxWriter {
  private final TiffOutput output;

  private Group4Encoder encoder;
  private long start;
  private int rowsLeft;

  private FaxWriter(TiffOutput output) {
    this.output = output;
  }

  public static void write(Pages pages, Path file, WriteOptions options) throws IOException {
    try (TiffOutput output = new TiffOutput(file, ByteOrder.LITTLE_ENDIAN)) {
      FaxWriter writer = new FaxWriter(output);
      for (int index = 0; index < pages.count(); index++) {
        writer.append(pages.get(index), TiffWriter.shareOf(options, index, pages.count()));
      }
      output.finish(false);
    }
  }

  private void append(Picture picture, WriteOptions options) throws IOException {
    if (TiffWriter.withAlphaBesideIndices(picture).alpha() != null) {
      throw refusal("transparency");
    }
    if (picture.planes() != picture.depth()) {
      throw refusal("channels or frames");
    }
    Supplier<ScalingException> gray =
        () -> refusal("other pixels than black and white, as to-binary makes them");
    if (picture.type() != PixelType.GRAY8) {
      throw gray.get();
    }
    // A page is one strip, so pages cannot take turns.
    PageLayout layout =
        PageLayout.ofBits(picture.withAccess(picture.access().withPlanes(1, 1)), 0, gray);
    TiffFields fields =
        PageTags.putResolution(PageTags.putProvenance(PageTags.sized(picture), picture), picture)
            .putShorts(Tag.BITS, 1)
            .putShorts(Tag.SAMPLES, 1)
            .putShorts(Tag.PHOTOMETRIC, Photometric.WHITE_IS_ZERO)
            .putShorts(Tag.COMPRESSION, TiffCompression.GROUP_4.code())
            .putLongs(Tag.ROWS_PER_STRIP, picture.height());
    Bands.write(
        layout,
        Bands.usualHeight(layout),
        options,
        band -> Arrays.copyOf(band.bytes(), band.length()),
        band -> store(band, layout, fields));
  }

  /** Each row is coded against the one above, so the bands are encoded as they are stored. */
  private void store(byte[] band, PageLayout layout, TiffFields fields) throws IOException {
    if (rowsLeft == 0) {
      encoder = new Group4Encoder(layout.picture().width());
      start = output.reserve(0);
      rowsLeft = layout.picture().height();
    }
    int rows = band.length / layout.rowBytes();
    rowsLeft -= rows;
    output.append(encoder.encode(band, rows, rowsLeft == 0));
    if (rowsLeft == 0) {
      TiffFields page = fields.copy().putOffsets(Tag.STRIP_OFFSETS, start);
      page.putOffsets(Tag.STRIP_BYTES, output.reserve(0) - start);
      output.pages.add(() -> page);
    }
  }

  private static ScalingException refusal(String what) {
    return Failures.cannotHold("Group 4 TIFF", what, "use the format tif");
  }
}
