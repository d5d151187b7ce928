package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pantograph.io.common.Failures;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.color.Recolored;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;

/** The color map of a page: a palette, or a LUT that only colors measurements. */
final class ColorMaps {
  private static final int LUT_SIZE = 256;

  private ColorMaps() {}

  /** The colors as 0xRRGGBB. There may be none. */
  static int[] read(TiffDirectory directory) throws IOException {
    long[] map = directory.numbers(Tag.COLOR_MAP);
    // Some programs store 8-bit colors, although the specification asks for 16 bits.
    int shift = LongStream.of(map).allMatch(value -> value < 256) ? 0 : 8;
    int count = map.length / 3;
    return ColorTable.packed(count, (part, i) -> (int) (map[part * count + i] >> shift));
  }

  /** The picture of a page whose samples are indices. */
  static Picture indexed(PageFormat format, PageSamples samples) throws IOException {
    int[] stored = read(format.directory);
    if (format.bits > 16
        || (format.type != null && !format.hasWholeUnsignedSamples())
        || format.samples > (format.hasAlpha() ? 2 : 1)) {
      throw PageFormat.refusal("has a palette for other values than indices", "as RGB or gray");
    }
    if (stored.length < 1 << format.bits && stored.length != LUT_SIZE) {
      throw Failures.damaged("its palette is missing or too short");
    }
    int[] colors = Arrays.copyOf(stored, Math.min(stored.length, 1 << format.bits));
    if (format.bits > 8) {
      // Such a table can only be kept if it is smooth enough to be thinned out.
      ColorTable lut = thinned(colors);
      if (lut.isPalette()) {
        throw PageFormat.refusal(
            "has a palette of more than 256 colors", "as RGB, or as gray to keep the indices");
      }
      return shown(samples.channels(0, 1), lut);
    }
    if (format.bits == 1 && colors[0] == 0xffffff && colors[1] == 0) {
      return samples.mapped(0, 1, index -> 255 * (1 - index));
    }
    if (IntStream.range(0, colors.length)
        .allMatch(i -> colors[i] == i * 255 / (colors.length - 1) * 0x010101)) {
      return samples.channels(0, 1);
    }
    Picture indices =
        format.bits == 8 ? samples.channels(0, 1) : samples.mapped(0, 1, index -> index);
    return shown(indices, ColorTable.lutOrPalette(colors));
  }

  /** A table of evenly spaced entries from a map of any length. */
  static ColorTable thinned(int[] colors) {
    int[] lut = new int[LUT_SIZE];
    Arrays.setAll(lut, i -> colors[(int) ((long) i * (colors.length - 1) / (LUT_SIZE - 1))]);
    return ColorTable.lutOrPalette(lut);
  }

  /** The picture with one table for all its channels. */
  static Picture shown(Picture picture, ColorTable table) {
    return picture.withChannels(
        Description.ChannelMode.SHARED, c -> Channel.PLAIN.withColors(table));
  }

  /** The indices with a palette in which one of them is invisible. */
  static Picture withInvisible(Picture indices, double invisible) {
    return withAlphas(indices, index -> index == invisible ? 0 : 0xff);
  }

  /** Alpha goes into the palette if each index has one value of it. Otherwise this gives RGB. */
  static Picture withAlpha(Picture indices, Raster alpha) {
    int[] alphas = new int[LUT_SIZE];
    Arrays.fill(alphas, -1);
    RowReader indexRows = indices.raster().open(0, indices.width());
    RowReader alphaRows = alpha.open(0, indices.width());
    byte[] row = new byte[indices.width()];
    byte[] alphaRow = new byte[indices.width()];
    for (int plane = 0; plane < indices.planes(); plane++) {
      for (int y = 0; y < indices.height(); y++) {
        indexRows.read(plane, y, Pixels.of(row), 0);
        alphaRows.read(plane, y, Pixels.of(alphaRow), 0);
        for (int x = 0; x < row.length; x++) {
          int before = alphas[row[x] & 0xff];
          if (before >= 0 && before != (alphaRow[x] & 0xff)) {
            return indices
                .withNewValues(Recolored.toRgb(indices.raster(), indices.colors().table()))
                .withAlpha(alpha);
          }
          alphas[row[x] & 0xff] = alphaRow[x] & 0xff;
        }
      }
    }
    return withAlphas(indices, index -> alphas[index]);
  }

  private static Picture withAlphas(Picture indices, IntUnaryOperator alphas) {
    int[] colors = new int[indices.colors().size()];
    Arrays.setAll(colors, i -> alphas.applyAsInt(i) << 24 | indices.colors().color(i));
    return shown(indices, ColorTable.palette(colors));
  }
}
