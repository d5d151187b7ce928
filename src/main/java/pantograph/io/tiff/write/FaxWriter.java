package pantograph.io.tiff.write;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private FaxWriter() {}

  public static void write(Pages pages, Path file, WriteOptions options) throws IOException {
    try (TiffOutput output = new TiffOutput(file, ByteOrder.LITTLE_ENDIAN)) {
      List<TiffFields> directories = new ArrayList<>();
      for (int index = 0; index < pages.count(); index++) {
        append(
            pages.get(index),
            output,
            directories,
            TiffWriter.shareOf(options, index, pages.count()));
      }
      boolean big = output.needsBigTiff(directories.size(), directories::get);
      output.finish(output.appendChain(directories.size(), directories::get, big)[0], big);
    }
  }

  private static void append(
      Picture picture, TiffOutput output, List<TiffFields> directories, WriteOptions options)
      throws IOException {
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
        PageTags.putResolution(PageTags.sized(picture), picture)
            .putShorts(Tag.BITS, 1)
            .putShorts(Tag.SAMPLES, 1)
            .putShorts(Tag.PHOTOMETRIC, Photometric.WHITE_IS_ZERO)
            .putShorts(Tag.COMPRESSION, TiffCompression.GROUP_4.code())
            .putLongs(Tag.ROWS_PER_STRIP, picture.height());
    // Each row is coded against the one above, so the bands are encoded as they are stored.
    Bands.Store<byte[]> store =
        new Bands.Store<byte[]>() {
          private Group4Encoder encoder;
          private long start;
          private int rowsLeft;

          @Override
          public void store(byte[] band) throws IOException {
            if (rowsLeft == 0) {
              encoder = new Group4Encoder(picture.width());
              start = output.reserve(0);
              rowsLeft = picture.height();
            }
            int rows = band.length / layout.rowBytes();
            rowsLeft -= rows;
            output.append(encoder.encode(band, rows, rowsLeft == 0));
            if (rowsLeft == 0) {
              directories.add(
                  fields
                      .copy()
                      .putOffsets(Tag.STRIP_OFFSETS, start)
                      .putOffsets(Tag.STRIP_BYTES, output.reserve(0) - start));
            }
          }
        };
    Bands.write(
        layout,
        Bands.usualHeight(layout),
        options,
        band -> Arrays.copyOf(band.bytes(), band.length()),
        store);
  }

  private static ScalingException refusal(String what) {
    return Failures.cannotHold("Group 4 TIFF", what, "use the format tif");
  }
}
