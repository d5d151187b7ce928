package pantograph.io.web;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.read.Orientation;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.TopDownImage;
import pantograph.io.read.Unpacker;
import pantograph.io.read.Unpackers;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;

/** Reads a PNG some rows at a time, also if it is interlaced. */
public final class PngSource {
  /** The samples of a pixel, by color type. */
  private static final int[] SAMPLES = {1, 0, 3, 1, 2, 0, 4};

  private static final int INDEXED = 3;

  /** Deflate cannot make more bytes than this of one. */
  private static final int MAX_EXPANSION = 1032;

  private final InputFile input;
  private final ReadContext context;
  private final PngChunks chunks;
  private final int colorType;
  final int width;
  final int height;
  final int bits;
  final int samples;
  final boolean interlaced;

  public PngSource(InputFile input, ReadContext context) throws IOException {
    this.input = input;
    this.context = context;
    chunks = new PngChunks(input);
    ByteBuffer header = chunks.get("IHDR", 13);
    width = header.getInt();
    height = header.getInt();
    bits = header.get() & 0xff;
    colorType = header.get() & 0xff;
    samples = colorType < SAMPLES.length ? SAMPLES[colorType] : 0;
    interlaced = header.get(12) == 1;
    Limits.requireSize(width, height);
    boolean knownDepth =
        Integer.bitCount(bits) == 1
            && bits <= (colorType == INDEXED ? 8 : 16)
            && (bits >= 8 || samples == 1);
    if (samples == 0 || !knownDepth || header.getChar() != 0 || (header.get() & ~1) != 0) {
      throw Failures.damaged("its header describes no kind of PNG");
    }
    if ((double) width * height * samples * bits / 8 > (double) chunks.dataBytes * MAX_EXPANSION) {
      throw Failures.damaged("it is far too short for " + width + " x " + height + " pixels");
    }
    if (chunks.pictureCount() > 1) {
      context.warnings.leftOut(
          "It is an animated PNG. Only its still picture was read: for all frames, save it as a TIFF stack.");
    }
  }

  public Picture picture() {
    Exif exif = exif();
    int[] palette = colorType == INDEXED ? palette() : null;
    TopDownImage.Starter rows = layer -> new PngRows(this, palette == null ? 0 : palette.length);
    StoredPictures stored =
        new StoredPictures(
            PlainPictures.decoded(
                width, height, bits * samples, exif.orientation(), rows, context.cache()));
    byte[] profile = PngColors.profile(chunks, samples > 2 || colorType == INDEXED, context);
    UnaryOperator<Picture> finish =
        plain ->
            Orientation.upright(Resolution.calibrate(plain, resolution()), exif.orientation())
                .described(before -> before.withProfile(profile).with(exif));
    if (palette != null) {
      return PlainPictures.indexed(stored, bits, palette, finish);
    }
    Picture plain;
    if (bits >= 8) {
      plain = PlainPictures.ofSamples(stored, bits, samples);
    } else if (bits == 1) {
      plain = PlainPictures.blackAndWhite(stored, 1);
    } else {
      plain = PlainPictures.lookedUp(stored, bits, PlainPictures.stretching((1 << bits) - 1));
    }
    PixelType type = bits == 16 ? PixelType.GRAY16 : PixelType.GRAY8;
    ByteBuffer key = samples % 2 == 0 ? null : chunks.get("tRNS", 2 * samples);
    return finish.apply(
        key == null ? plain : plain.withAlpha(stored.raster(type, 1, channel -> alphaOf(key))));
  }

  PngData data() {
    return new PngData(input, chunks.firstData);
  }

  private Exif exif() {
    ByteBuffer block = chunks.get("eXIf");
    if (block != null && block.limit() > 6 && block.get(0) == 'E') {
      // Some programs copy the name of JPEG's segment along.
      block.position(6);
    }
    return block == null ? Exif.NONE : Exif.parse(block);
  }

  private Resolution resolution() {
    ByteBuffer size = chunks.get("pHYs", 9);
    if (size == null || size.get(8) != 1) {
      return null;
    }
    return chunks.isOurs
        ? Resolution.trustedPerMeter(size.getInt(), size.getInt())
        : Resolution.perMeter(size.getInt(), size.getInt());
  }

  private int[] palette() {
    ByteBuffer colors = chunks.get("PLTE");
    ByteBuffer alphas = chunks.get("tRNS");
    if (colors == null || colors.limit() == 0 || colors.limit() % 3 != 0) {
      throw Failures.damaged("its palette is missing or incomplete");
    }
    int[] palette = new int[Math.min(1 << bits, colors.limit() / 3)];
    for (int i = 0; i < palette.length; i++) {
      int alpha = alphas != null && i < alphas.limit() ? alphas.get(i) : 0xff;
      palette[i] = alpha << 24 | colors.getChar() << 8 | (colors.get() & 0xff);
    }
    return palette;
  }

  /** Alpha that hides the pixels of one color. */
  private Unpacker alphaOf(ByteBuffer key) {
    if (bits < 8) {
      int[] alphas = new int[1 << bits];
      Arrays.fill(alphas, 0xff);
      alphas[key.getChar(0) % alphas.length] = 0;
      return Unpackers.packedBits(bits, 1, 0, alphas);
    }
    byte[] hidden = new byte[samples * bits / 8];
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = key.get(bits == 8 ? 2 * i + 1 : i);
    }
    return (bytes, row, x, count, into, offset) -> {
      for (int i = 0, k = row + x * hidden.length; i < count; i++) {
        int difference = 0;
        for (byte part : hidden) {
          difference |= bytes[k++] ^ part;
        }
        if (bits == 8) {
          into.bytes()[offset + i] = (byte) (difference == 0 ? 0 : -1);
        } else {
          into.shorts()[offset + i] = (short) (difference == 0 ? 0 : -1);
        }
      }
    };
  }
}
