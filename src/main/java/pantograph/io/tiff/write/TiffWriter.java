package pantograph.io.tiff.write;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.function.IntFunction;
import pantograph.io.common.FileKey;
import pantograph.io.common.Limits;
import pantograph.io.common.Pages;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.imagej.ImageJDescriptionWriter;
import pantograph.io.imagej.ImageJMetadata;
import pantograph.io.publish.Disk;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.io.write.Bands;
import pantograph.io.write.PageLayout;
import pantograph.kernel.color.Recolored;
import pantograph.kernel.work.Box;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;

/**
 * Writes TIFF in strips. One picture is described as ImageJ does it, and several as plain pages.
 */
public final class TiffWriter {
  /** ImageJ garbles some characters of the Info and of labels in a little-endian file. */
  private static final ByteOrder ORDER = ByteOrder.BIG_ENDIAN;

  /** JPEG strips must have whole blocks of 16 rows. */
  private static final int JPEG_ROWS = 16;

  private final TiffOutput output;
  private final WriteOptions options;
  private final TiffCompression compression;

  private TiffWriter(TiffOutput output, WriteOptions options) {
    this.output = output;
    this.options = options;
    this.compression = BlockEncoder.named(options.get(FileKey.COMPRESS), TiffCompression.NONE);
  }

  public static void write(Pages pages, Path file, WriteOptions options) throws IOException {
    try (TiffOutput output = new TiffOutput(file, ORDER)) {
      TiffWriter writer = new TiffWriter(output, options);
      if (pages.count() == 1) {
        writer.writeForImageJ(pages.get(0));
        return;
      }
      for (int index = 0; index < pages.count(); index++) {
        Picture picture = withAlphaBesideIndices(pages.get(index));
        PageLayout layout = PageLayout.ofInterleavedChannels(picture, ORDER);

        TiffFields fields = PageTags.putResolution(writer.begin(layout), picture);
        TiffFields first = PageTags.putProvenance(fields.copy(), picture);
        writer.appendStrips(layout, first, fields, shareOf(options, index, pages.count()));
      }
      output.finish(false);
    }
  }

  /** The options for one of several pictures, whose progress is a share of the file's. */
  static WriteOptions shareOf(WriteOptions options, int index, int count) {
    WriteOptions share = options.copy();
    share.monitor = options.monitor.part(index, count);
    return share;
  }

  /** TIFF's palettes are opaque, so their transparency becomes a second sample. */
  static Picture withAlphaBesideIndices(Picture picture) {
    if (!picture.colors().hasTransparency()) {
      return picture;
    }
    byte[] alphas = new byte[256];
    for (int i = 0; i < alphas.length; i++) {
      alphas[i] = (byte) picture.colors().alpha(i);
    }
    return picture.withAlpha(Recolored.toGray(picture.raster(), alphas)).withoutUnusedAlpha();
  }

  /**
   * The tags of some pages, if there is room for them. Only uncompressed ones have a known size.
   */
  private TiffFields begin(PageLayout layout) {
    Picture picture = layout.picture();
    if (compression == TiffCompression.NONE && !options.get(FileKey.DRY_RUN)) {
      double bytes = (double) layout.rowBytes() * picture.height() * layout.pageCount();
      Disk.requireRoom(
          output.file, bytes, "Check the size, or choose a compression or another disk.");
    }
    boolean isShared = picture.description().channelMode() == Description.ChannelMode.SHARED;
    return PageTags.of(
        picture, layout.samplesPerPixel(), isShared ? picture.colors() : ColorTable.GRAYS);
  }

  private void writeForImageJ(Picture source) throws IOException {
    Picture picture = withAlphaBesideIndices(source);
    // ImageJ opens one page of 48-bit color as three channels, but no stack of other deep colors.
    boolean isDeepColor =
        picture.hasColorChannels()
            && (picture.alpha() != null
                || (picture.planes() == 3 && SampleType.of(picture) == SampleType.UINT16));
    PageLayout layout =
        isDeepColor
            ? PageLayout.ofInterleavedChannels(picture, ORDER)
            : PageLayout.ofPlanes(picture, ORDER);
    TiffFields fields = begin(layout);
    TiffFields first = PageTags.putProvenance(fields.copy(), picture);
    ImageJDescriptionWriter.describe(picture, layout.pageCount(), first);
    ImageJMetadata.describe(picture, layout.pageCount(), first);
    if (compression == TiffCompression.NONE
        && (long) layout.rowBytes() * picture.height() <= Integer.MAX_VALUE) {
      writeContiguous(layout, first, fields);
    } else {
      appendStrips(layout, first, fields, options);
      output.finish(false);
    }
  }

  /** One plane after another. As in ImageJ, a stack beyond 4 GB has only its first directory. */
  private void writeContiguous(PageLayout layout, TiffFields first, TiffFields others)
      throws IOException {
    int height = layout.picture().height();
    long planeBytes = (long) layout.rowBytes() * height;
    for (TiffFields fields : Arrays.asList(first, others)) {
      fields
          .putShorts(Tag.COMPRESSION, compression.code())
          .putLongs(Tag.ROWS_PER_STRIP, height)
          .putOffsets(Tag.STRIP_BYTES, planeBytes)
          .putOffsets(Tag.STRIP_OFFSETS, 0);
    }
    long directory = output.reserve(first.length(false));
    long start = output.reserve(planeBytes * layout.pageCount());
    Bands.write(
        layout,
        Bands.usualHeight(layout),
        options,
        band -> {
          long within = band.page() * planeBytes + (long) band.top() * layout.rowBytes();
          output.write(start + within, band.bytes(), band.length());
          return band.length();
        },
        written -> {});
    int count = layout.pageCount() - 1;
    IntFunction<TiffFields> rest =
        i -> others.putOffsets(Tag.STRIP_OFFSETS, start + (i + 1) * planeBytes);
    long next =
        count == 0 || output.needsBigTiff(count, rest)
            ? 0
            : output.appendChain(count, rest, false)[0];
    output.writeDirectory(first.putOffsets(Tag.STRIP_OFFSETS, start), directory, next, false);
    output.finish(directory, false);
  }

  private void appendStrips(
      PageLayout layout, TiffFields first, TiffFields others, WriteOptions share)
      throws IOException {
    Picture picture = layout.picture();
    // Older versions of ImageJ pass over the predictor of deflate, and then show noise.
    boolean mayPredict = compression != TiffCompression.DEFLATE;
    int quality = options.get(FileKey.QUALITY);
    BlockEncoder encoder =
        new BlockEncoder(
            picture, layout.samplesPerPixel(), compression, quality, ORDER, mayPredict);
    int step = compression == TiffCompression.JPEG ? JPEG_ROWS : 1;
    int rows = Math.min(picture.height(), Box.parts(Bands.usualHeight(layout), step) * step);
    int strips = Box.parts(picture.height(), rows);
    Limits.arrayLength(
        "The result lists all its strips", (double) Long.BYTES * strips * layout.pageCount());
    long[] offsets = new long[strips * layout.pageCount()];
    long[] lengths = new long[offsets.length];
    Bands.write(
        layout,
        rows,
        share,
        band ->
            new AbstractMap.SimpleEntry<>(
                band.page() * strips + band.top() / rows,
                encoder.encode(band.bytes(), picture.width(), band.rows())),
        strip -> {
          offsets[strip.getKey()] = output.append(strip.getValue());
          lengths[strip.getKey()] = strip.getValue().length;
        });
    for (int page = 0; page < layout.pageCount(); page++) {
      TiffFields fields = page == 0 ? first : others;
      int from = page * strips;
      output.pages.add(
          () ->
              encoder
                  .describe(fields.copy())
                  .putLongs(Tag.ROWS_PER_STRIP, rows)
                  .putOffsets(Tag.STRIP_OFFSETS, Arrays.copyOfRange(offsets, from, from + strips))
                  .putOffsets(Tag.STRIP_BYTES, Arrays.copyOfRange(lengths, from, from + strips)));
    }
  }
}
