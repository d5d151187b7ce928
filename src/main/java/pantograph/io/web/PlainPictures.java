package pantograph.io.web;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.TiledImage;
import pantograph.io.read.TopDownImage;
import pantograph.io.read.Unpacker;
import pantograph.io.read.Unpackers;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.work.Memory;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;

/** Makes pictures of the pixels that everyday formats store: gray, RGB or indices of a palette. */
public final class PlainPictures {
  private PlainPictures() {}

  /**
   * Rows that come from a decoder. They stream, unless the orientation needs them in another order
   * and they fit in memory with ease.
   */
  public static StoredImage decoded(
      int width,
      int height,
      int bitsPerPixel,
      int orientation,
      TopDownImage.Starter starter,
      ChunkCache cache) {
    long bytes = ((long) width * bitsPerPixel + 7) / 8 * height;
    if (orientation < 3 || bytes >= Math.min(Pixels.MAX_LENGTH, Memory.CACHE.bytes())) {
      return new TopDownImage(width, height, bitsPerPixel, starter, cache);
    }
    TiledImage.Decoder all =
        (layer, column, row) -> {
          try (TopDownImage.RowDecoder decoder = starter.start(layer)) {
            byte[] pixels = new byte[(int) bytes];
            decoder.decode(pixels, height);
            return pixels;
          }
        };
    return whole(width, height, bitsPerPixel, all, cache);
  }

  /** Layers that are decoded in one piece. */
  public static StoredImage whole(
      int width, int height, int bitsPerPixel, TiledImage.Decoder decoder, ChunkCache cache) {
    Limits.requireSize(width, height);
    Limits.arrayLength(
        "This picture of " + width + " x " + height + " pixels is decoded whole",
        Math.ceil(width * (bitsPerPixel / 8.0)) * height);
    return new TiledImage(width, height, bitsPerPixel, width, height, decoder, cache);
  }

  /**
   * Gray or RGB of 8 or 16 bits with the high byte first. An even number of samples ends in alpha.
   */
  public static Picture ofSamples(StoredPictures stored, int bits, int samples) {
    SampleType type = bits == 8 ? SampleType.UINT8 : SampleType.UINT16;
    SampleLayout layout = new SampleLayout(type, ByteOrder.BIG_ENDIAN, samples);
    Picture picture =
        samples >= 3 && bits == 8
            ? stored.picture(PixelType.RGB, 1, channel -> Unpackers.rgb(samples))
            : stored.gray(layout, samples < 3 ? 1 : 3, channel -> channel);
    if (picture.channels() == 3) {
      picture =
          picture.withChannels(Description.ChannelMode.COMPOSITE, Channel.redGreenBlue()::get);
    }
    return samples % 2 == 1
        ? picture
        : picture.withAlpha(
            stored.raster(type.pixelType(), 1, channel -> layout.values(samples - 1)));
  }

  /** One bit a pixel, as 0 for black and 255 for white. */
  static Picture blackAndWhite(StoredPictures stored, int bitOfWhite) {
    Unpacker unpacker = Unpackers.oneBit(255 - 255 * bitOfWhite, 255 * bitOfWhite);
    return stored
        .picture(PixelType.GRAY8, 1, channel -> unpacker)
        .described(plain -> plain.withOneBit(true))
        .knownAsBinary();
  }

  /** Samples of up to 8 bits, each as the value that a table gives it. */
  static Picture lookedUp(StoredPictures stored, int bits, int[] values) {
    Unpacker unpacker =
        bits == 1
            ? Unpackers.oneBit(values[0], values[1])
            : Unpackers.packedBits(bits, 1, 0, values);
    return stored.picture(PixelType.GRAY8, 1, channel -> unpacker);
  }

  /** Spreads the values from 0 to {@code highest} over 0 to 255. */
  static int[] stretching(int highest) {
    int[] values = new int[highest + 1];
    Arrays.setAll(values, value -> (value * 255 + highest / 2) / highest);
    return values;
  }

  /**
   * Indices into colors that are given as 0xAARRGGBB. An even ramp of grays is how some formats and
   * programs store gray, so such a picture is gray, except to the steps that copy values.
   *
   * @param finish adds what else the file says, such as its orientation
   */
  static Picture indexed(
      StoredPictures stored, int bits, int[] colors, UnaryOperator<Picture> finish) {
    boolean blackAndWhite = isBlackAndWhite(colors);
    Picture plain =
        bits == 8
            ? ofSamples(stored, 8, 1)
            : lookedUp(stored, bits, IntStream.range(0, 256).toArray());
    ColorTable palette = ColorTable.palette(colors);
    Picture indices =
        finish.apply(
            plain.described(before -> before.withColors(palette).withOneBit(blackAndWhite)));
    if (!blackAndWhite && !isRamp(colors)) {
      return indices;
    }
    Picture gray = indices.described(before -> before.withColors(ColorTable.GRAYS));
    if (colors.length == 256) {
      return gray;
    }
    int[] grays = new int[256];
    Arrays.setAll(grays, i -> indices.colors().color(i) & 0xff);
    gray = gray.with(finish.apply(lookedUp(stored, bits, grays)).raster());
    return (blackAndWhite ? gray.knownAsBinary() : gray)
        .withExactView(
            shown -> shown.with(indices.raster()).described(before -> before.withColors(palette)));
  }

  static boolean isBlackAndWhite(int[] colors) {
    return colors.length == 2
        && Math.min(colors[0], colors[1]) == PixelType.OPAQUE
        && Math.max(colors[0], colors[1]) == -1;
  }

  private static boolean isRamp(int[] colors) {
    int last = colors.length - 1;
    return last > 0
        && IntStream.rangeClosed(0, last)
            .allMatch(i -> colors[i] == (PixelType.OPAQUE | i * 255 / last * 0x010101));
  }
}
