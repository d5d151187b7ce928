package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pantograph.io.common.ReadContext;
import pantograph.io.common.SampleType;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.color.MergedColors;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;

/** Gives the samples of pages their meaning: gray, color, indices, alpha or missing values. */
final class PagePictures {
  private final PageFormat format;
  private final PageStack pages;
  private final PlaneOrder order;
  private final PageSamples samples;
  private final ReadContext context;

  PagePictures(PageStack pages, PlaneOrder order, ReadContext context) {
    this.format = pages.first.format;
    this.pages = pages;
    this.order = order;
    this.samples = new PageSamples(pages, order, context.cache());
    this.context = context;
  }

  /** The stored values, with the palette of each channel's first page as its LUT. */
  Picture valuesWithLuts() throws IOException {
    checkAbsentBlocks(Double.NaN);
    Picture values = samples.channels(0, 1);
    List<Channel> channels = new ArrayList<>(values.description().channels());
    for (int c = 0; c < channels.size(); c++) {
      int[] colors = ColorMaps.read(pages.page(order.page(c, 0, 0)).format.directory);
      ColorTable lut = colors.length == 0 ? ColorTable.GRAYS : ColorMaps.thinned(colors);
      if (lut.isPalette()) {
        context.warnings.leftOut(
            "Its pages have palettes that are not LUTs. Those are left out, and the stored values are scaled.");
      } else {
        channels.set(c, channels.get(c).withColors(lut));
      }
    }
    return values.described(before -> before.withChannels(channels, before.channelMode()));
  }

  private void checkAbsentBlocks(double missing) {
    if (!pages.sparse || pages.first.background != null) {
      return;
    }
    boolean marksMissing = format.directory.has(Tag.GDAL_NO_DATA);
    if (marksMissing && missing != 0) {
      throw PageFormat.refusal("is sparse and has a no-data value", "with all its tiles");
    }
    context.warnings.assumed(
        "Some of its tiles or strips were never written. They are read as 0"
            + (BlankRows.canShowColor(format) && !marksMissing
                ? "; --background gives them a color."
                : "."));
  }

  Picture picture() throws IOException {
    double missing = missingValue();
    checkAbsentBlocks(missing);
    boolean hasAlpha = format.hasAlpha() && order.channels() == 1;
    Raster alpha = hasAlpha ? samples.channels(format.samples - 1, 1).raster() : null;
    int count = format.samples - (hasAlpha ? 1 : 0);
    if (format.photometric == Photometric.PALETTE) {
      return indexed(alpha, missing);
    }
    if (format.photometric == Photometric.CMYK) {
      if (alpha != null && alpha.type() != PixelType.GRAY8) {
        throw PageFormat.refusal("holds 16-bit CMYK with transparency", "as RGB");
      }
      Raster inks = samples.channels(0, 4).raster();
      byte[] profile = format.directory.bytes(Tag.ICC_PROFILE);
      return samples.rgb().with(new PrintedColors(inks, profile, context)).withAlpha(alpha);
    }
    if (!Double.isNaN(missing)) {
      return named(samples.withMissing(format.samples, missing), format.samples);
    }
    Picture picture = values(count, hasAlpha && format.isPremultiplied() ? alpha : null);
    return picture
        .withAlpha(alpha)
        .described(before -> before.with(new StoredTiles(picture.raster(), pages, order)));
  }

  private Picture indexed(Raster alpha, double missing) throws IOException {
    if (format.bits > 8 && (alpha != null || !Double.isNaN(missing))) {
      throw PageFormat.refusal("has a palette of more than 256 colors", "as RGB or gray");
    }
    Picture indices = ColorMaps.indexed(format, samples);
    if (alpha != null) {
      return ColorMaps.withAlpha(indices, alpha);
    }
    if (!Double.isNaN(missing)) {
      return ColorMaps.withInvisible(indices, missing);
    }
    return format.bits == 1 && indices.colors().isPlain() ? oneBit(indices) : indices;
  }

  /** {@code factor} is the alpha by which the stored colors are multiplied, or null. */
  private Picture values(int count, Raster factor) throws IOException {
    boolean inverted = format.photometric == Photometric.WHITE_IS_ZERO;
    if (count == 3
        && format.colorSamples() == 3
        && format.bits <= 8
        && format.type != SampleType.INT8) {
      if (factor == null) {
        return samples.rgb();
      }
      Raster colors = new DividedByAlpha(samples.channels(0, 3).raster(), 3, factor);
      return samples.rgb().with(new MergedColors(colors));
    }
    int max = (1 << format.bits) - 1;
    Picture picture =
        inverted && format.bits < 8
            ? samples.mapped(0, count, value -> ((max - value) * 255 + max / 2) / max)
            : samples.channels(0, count);
    if (factor != null) {
      picture = picture.with(new DividedByAlpha(picture.raster(), count, factor));
    }
    if (inverted && format.bits >= 8) {
      return ColorMaps.shown(picture, ColorTable.INVERTED_GRAYS);
    }
    return format.bits == 1 && format.samples == 1 ? oneBit(picture) : named(picture, count);
  }

  private static Picture oneBit(Picture picture) {
    return picture.described(before -> before.withOneBit(true)).knownAsBinary();
  }

  /** Names the red, green and blue among the {@code count} channels that each page gives. */
  private Picture named(Picture picture, int count) {
    List<Channel> colors = Channel.redGreenBlue();
    return format.colorSamples() != 3
        ? picture
        : picture.withChannels(
            Description.ChannelMode.COMPOSITE,
            c -> c % count < 3 ? colors.get(c % count) : Channel.PLAIN);
  }

  /** The value that GDAL's tag marks as missing. NaN if there is none, or if it is NaN anyway. */
  private double missingValue() throws IOException {
    String text = format.directory.text(Tag.GDAL_NO_DATA).trim().toLowerCase(Locale.ROOT);
    if (text.isEmpty() || text.endsWith("nan")) {
      return Double.NaN;
    }
    boolean isNumber = text.matches("[+-]?((\\d+[.,]?\\d*|\\.\\d+)(e[+-]?\\d+)?|inf)");
    if (!isNumber || (format.type == null && format.photometric != Photometric.PALETTE)) {
      throw PageFormat.refusal(
          "marks missing pixels with '" + text + "' in " + format.bits + "-bit samples",
          "with 8, 16 or 32 bits and a number as its no-data value");
    }
    return Double.parseDouble(text.replace(',', '.').replace("inf", "Infinity"));
  }
}
