package pantograph.io.tiff.write;

import java.util.Arrays;
import java.util.stream.LongStream;
import pantograph.io.common.Provenance;
import pantograph.io.common.Resolution;
import pantograph.io.common.SampleType;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.kernel.PixelType;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;

/** The tags that say what the samples of a page are. */
final class PageTags {
  private static final int PLAIN_ALPHA = 2;
  private static final int LUT_SIZE = 256;

  private PageTags() {}

  /** {@code samples} includes alpha. {@code colors} is the table for gray values or indices. */
  static TiffFields of(Picture picture, int samples, ColorTable colors) {
    SampleType type = SampleType.of(picture);
    int values = samples - (picture.alpha() != null ? 1 : 0);
    boolean isColor =
        picture.type() == PixelType.RGB || (values == 3 && picture.hasColorChannels());
    boolean isInverted = colors.hasColorsOf(ColorTable.INVERTED_GRAYS);
    boolean hasMap =
        !isColor && values == 1 && !isInverted && (!colors.isPlain() || colors.hasTransparency());
    int gray = isInverted ? Photometric.WHITE_IS_ZERO : Photometric.BLACK_IS_ZERO;
    TiffFields fields =
        sized(picture)
            .putShorts(Tag.SAMPLES, samples)
            .putShorts(Tag.BITS, repeated(8 * type.bytes(), samples))
            .putShorts(Tag.PLANAR, 1)
            .putShorts(Tag.PHOTOMETRIC, isColor ? Photometric.RGB : gray);
    if (type.isFloat() || type.isSignedInteger()) {
      fields.putShorts(Tag.SAMPLE_FORMAT, repeated(type.isFloat() ? 3 : 2, samples));
    }
    long[] extra = new long[samples - (isColor ? 3 : 1)];
    if (values < samples) {
      extra[extra.length - 1] = PLAIN_ALPHA;
    }
    putProfile(fields, picture, values == picture.channels() * picture.type().channels());
    if (hasMap && type == SampleType.UINT8) {
      putPalette(fields, colors);
    } else if (hasMap) {
      fields.putShorts(Tag.COLOR_MAP, colorMap(colors));
    }
    return fields.putShorts(Tag.EXTRA_SAMPLES, extra);
  }

  static void putPalette(TiffFields fields, ColorTable colors) {
    fields
        .putShorts(Tag.PHOTOMETRIC, Photometric.PALETTE)
        .putShorts(Tag.COLOR_MAP, colorMap(colors));
  }

  static TiffFields sized(Picture picture) {
    return new TiffFields()
        .putLongs(Tag.WIDTH, picture.width())
        .putLongs(Tag.HEIGHT, picture.height());
  }

  static TiffFields putProvenance(TiffFields fields, Picture picture) {
    return fields.putText(Tag.SOFTWARE, Provenance.lineOf(picture));
  }

  /** The resolution for programs that know only TIFF's own units. */
  static TiffFields putResolution(TiffFields fields, Picture picture) {
    Resolution resolution = Resolution.of(picture);
    return resolution == null
            || Math.max(resolution.x, resolution.y) > Integer.MAX_VALUE
            || Math.min(resolution.x, resolution.y) < 1.0 / Integer.MAX_VALUE
        ? fields.putResolution(1, 1, 1)
        : fields.putResolution(resolution.x, resolution.y, 2);
  }

  /** A profile describes the samples of one page, so it cannot go with separate color channels. */
  private static void putProfile(TiffFields fields, Picture picture, boolean pageHasAllChannels) {
    byte[] profile = picture.profile();
    if (profile != null && (pageHasAllChannels || !picture.hasColorChannels())) {
      fields.putBytes(Tag.ICC_PROFILE, TiffFields.UNDEFINED, profile);
    } else if (profile != null) {
      picture
          .warnings()
          .leftOut("Its color profile is left out, as each color is a plane of its own.");
    }
  }

  private static long[] colorMap(ColorTable colors) {
    long[] map = new long[3 * LUT_SIZE];
    Arrays.setAll(map, i -> (colors.color(i % LUT_SIZE) >> (16 - i / LUT_SIZE * 8) & 0xff) * 257L);
    return map;
  }

  private static long[] repeated(int value, int count) {
    return LongStream.generate(() -> value).limit(count).toArray();
  }
}
