package pantograph.io.tiff.read;

import java.io.IOException;
import pantograph.io.common.Failures;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.step.ScalingException;

/** The size and the samples of a page. Making one refuses every kind of sample that is not read. */
final class PageFormat {
  private static final int SIGNED = 2;
  private static final int FLOATING = 3;
  private static final int UNDEFINED = 4;
  private static final int MAX_SAMPLES = 0xffff;
  private static final int PREMULTIPLIED_ALPHA = 1;
  private static final int PLAIN_ALPHA = 2;

  final TiffDirectory directory;
  final int width;
  final int height;
  final int bits;
  final int samples;
  final int photometric;
  final TiffCompression compression;

  /** Whether each sample has strips or tiles of its own. */
  final boolean planar;

  /** Null where a sample is not whole bytes. */
  final SampleType type;

  PageFormat(TiffDirectory directory) throws IOException {
    this.directory = directory;
    width = directory.number(Tag.WIDTH, 0);
    height = directory.number(Tag.HEIGHT, 0);
    Limits.requireSize(width, height);
    samples = directory.number(Tag.SAMPLES, 1);
    bits = sameForAllSamples(Tag.BITS, "different numbers of bits");
    if (samples < 1 || samples > MAX_SAMPLES || bits < 1) {
      throw Failures.damaged("its header gives " + samples + " samples of " + bits + " bits");
    }
    compression = TiffCompression.of(directory.number(Tag.COMPRESSION, 1));
    photometric =
        directory.has(Tag.PHOTOMETRIC)
            ? directory.number(Tag.PHOTOMETRIC, 0)
            : impliedPhotometric();
    planar = samples > 1 && directory.number(Tag.PLANAR, 1) == 2;
    type = sampleType(sameForAllSamples(Tag.SAMPLE_FORMAT, "different kinds of number"));
    requireKnownColors();
    if (directory.number(Tag.IMAGE_DEPTH, 1) > 1) {
      throw refusal(
          "holds a volume in one page (the tag ImageDepth)", "with a page for each plane");
    }
  }

  /** {@code feature} and {@code how} complete "It ..." and "Save it again ...". */
  static ScalingException refusal(String feature, String how) {
    return ScalingException.unsupported(
        "It " + feature + ", which cannot be read. Save it again " + how + ".");
  }

  /** Where the tag for the colors is missing, other tags may still tell them. */
  private int impliedPhotometric() {
    if (samples < 3) {
      return directory.has(Tag.COLOR_MAP)
          ? Photometric.PALETTE
          : compression.isFax() ? Photometric.WHITE_IS_ZERO : Photometric.BLACK_IS_ZERO;
    }
    if (samples > 3 && (directory.has(Tag.INK_SET) || directory.has(Tag.INK_NAMES))) {
      return Photometric.CMYK;
    }
    if (directory.has(Tag.YCBCR_SUBSAMPLING)) {
      return Photometric.YCBCR;
    }
    if (samples - directory.count(Tag.EXTRA_SAMPLES) == 1) {
      return Photometric.BLACK_IS_ZERO;
    }
    if (samples - directory.count(Tag.EXTRA_SAMPLES) != 3
        || directory.has(Tag.INK_SET)
        || compression == TiffCompression.JPEG) {
      throw refusal(
          "has " + samples + " samples and no tag PhotometricInterpretation to name their colors",
          "with that tag");
    }
    return Photometric.RGB;
  }

  private int sameForAllSamples(int tag, String what) throws IOException {
    int first = directory.number(tag, 1);
    long[] values = directory.numbers(tag);
    for (int i = 0; i < Math.min(samples, values.length); i++) {
      if (values[i] != values[0]) {
        throw refusal("has " + what + " in the samples of a pixel", "with samples of one type");
      }
    }
    return first;
  }

  private SampleType sampleType(int kind) {
    if (kind > UNDEFINED) {
      throw refusal("holds complex numbers", "as their magnitude, or as two channels");
    }
    SampleType known = SampleType.of(bits, kind == FLOATING, kind == SIGNED);
    if (known == null && (bits > 16 || kind == SIGNED || kind == FLOATING)) {
      String numbers =
          kind == FLOATING ? "floats" : kind == SIGNED ? "signed integers" : "integers";
      throw refusal("holds " + numbers + " of " + bits + " bits", "with 8, 16 or 32 bits");
    }
    return known;
  }

  private void requireKnownColors() throws IOException {
    if (photometric > Photometric.YCBCR) {
      String model =
          photometric <= 10
              ? "Lab colors"
              : photometric == 32803 || photometric == 34892
                  ? "a camera's raw values"
                  : "colors of TIFF's model number " + photometric;
      throw refusal("holds " + model, "as RGB or gray");
    }
    if (samples < colorSamples()) {
      throw Failures.damaged("it has too few samples a pixel for its colors");
    }
    if (photometric == Photometric.CMYK
        && (directory.number(Tag.INK_SET, 1) != 1
            || !hasWholeUnsignedSamples()
            || samples > (hasAlpha() ? 5 : 4))) {
      throw refusal("holds inks other than CMYK of 8 or 16 bits", "as RGB");
    }
    if (photometric == Photometric.YCBCR && (planar || samples != 3 || type != SampleType.UINT8)) {
      throw refusal(
          planar ? "holds planar YCbCr" : "holds YCbCr that is not three bytes", "as RGB");
    }
  }

  boolean hasWholeUnsignedSamples() {
    return type == SampleType.UINT8 || type == SampleType.UINT16;
  }

  /** The number of samples that make the color. Any others are alpha or further channels. */
  int colorSamples() {
    return photometric == Photometric.CMYK
        ? 4
        : photometric == Photometric.RGB || photometric == Photometric.YCBCR ? 3 : 1;
  }

  /** Whether the last sample is transparency. Beside floats or further samples it is a channel. */
  boolean hasAlpha() throws IOException {
    int extra = directory.number(Tag.EXTRA_SAMPLES, PLAIN_ALPHA);
    return samples == colorSamples() + 1
        && (extra == PLAIN_ALPHA || extra == PREMULTIPLIED_ALPHA)
        && (hasWholeUnsignedSamples() || bits < 8);
  }

  boolean isPremultiplied() throws IOException {
    return directory.number(Tag.EXTRA_SAMPLES, 0) == PREMULTIPLIED_ALPHA;
  }

  /** The number of channels that one page gives. Packed RGB counts as one. */
  int channels() throws IOException {
    int values = samples - (hasAlpha() ? 1 : 0);
    boolean isPacked = values == colorSamples() && bits <= 8 && type != SampleType.INT8;
    return isPacked || photometric == Photometric.CMYK ? 1 : values;
  }

  /** The samples that lie side by side in a strip or tile. */
  int samplesPerLayer() {
    return planar ? 1 : samples;
  }

  int layers() {
    return planar ? samples : 1;
  }

  int bitsPerPixel() {
    return bits * samplesPerLayer();
  }

  long rowBytes(int pixels) {
    return ((long) pixels * bitsPerPixel() + 7) / 8;
  }
}
