package pantograph.io.tiff.read;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.io.read.PlaneOrder;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.Unpacker;
import pantograph.io.read.Unpackers;
import pantograph.kernel.PixelType;
import pantograph.kernel.color.MergedColors;
import pantograph.picture.Picture;

/** The samples of a stack's pages as rasters, wherever they lie and however many bits they have. */
final class PageSamples {
  private final PageFormat format;
  private final StoredImage image;
  private final PlaneOrder order;

  /** Whether each sample is a plane of the stored image. */
  private final boolean apart;

  PageSamples(PageStack pages, PlaneOrder order, ChunkCache cache) {
    this.format = pages.first.format;
    this.image = pages.image(cache);
    this.apart = format.planar || pages.splitsSamples();
    this.order = order;
  }

  /** Reads the channels that {@code count} samples of each page give, from sample {@code first}. */
  private StoredPictures pictures(int first, int count) {
    int perPage = apart ? format.samples : 1;
    StoredPictures.Layers layers =
        (c, z, frame) ->
            (long) order.page(c / count, z, frame) * perPage + (apart ? first + c % count : 0);
    return new StoredPictures(image, order.depth(), order.frames(), layers);
  }

  private IntUnaryOperator places(int first, int count) {
    return channel -> apart ? 0 : first + channel % count;
  }

  private SampleLayout layout() {
    return new SampleLayout(format.type, format.directory.order(), apart ? 1 : format.samples);
  }

  /** A channel for each of some samples. Those of fewer than 8 bits are stretched to 0 to 255. */
  Picture channels(int first, int count) {
    if (format.type != null) {
      Picture gray =
          pictures(first, count).gray(layout(), count * order.channels(), places(first, count));
      return apart && !format.planar ? gray.withAccess(gray.access().withPlanes(1, count)) : gray;
    }
    int max = (1 << format.bits) - 1;
    return mapped(first, count, value -> format.bits > 8 ? value : (value * 255 + max / 2) / max);
  }

  /** As {@link #channels}, for samples of up to 16 bits that are looked up in a table. */
  Picture mapped(int first, int count, IntUnaryOperator mapping) {
    int[] values = IntStream.range(0, 1 << format.bits).map(mapping).toArray();
    IntUnaryOperator places = places(first, count);
    Unpacker oneBit = format.bitsPerPixel() == 1 ? Unpackers.oneBit(values[0], values[1]) : null;
    int stored = apart ? 1 : format.samples;
    IntFunction<Unpacker> unpackers =
        c ->
            oneBit != null
                ? oneBit
                : Unpackers.packedBits(format.bits, stored, places.applyAsInt(c), values);
    PixelType type = format.bits > 8 ? PixelType.GRAY16 : PixelType.GRAY8;
    return pictures(first, count).picture(type, count * order.channels(), unpackers);
  }

  /** The first samples as 32-bit channels, with NaN in place of one value. */
  Picture withMissing(int count, double missing) {
    double stored = asStored(missing);
    DoubleUnaryOperator masking = value -> value == stored ? Double.NaN : value;
    return pictures(0, count)
        .converted(layout(), count * order.channels(), places(0, count), masking);
  }

  /** The tag is decimal text, and the pixels hold the nearest number of their type. */
  private double asStored(double missing) {
    if (format.type == SampleType.FLOAT16 && Double.isFinite(missing)) {
      double step = Math.scalb(1.0, Math.max(-14, Math.getExponent(missing)) - 10);
      return Math.rint(missing / step) * step;
    }
    if (format.type != SampleType.FLOAT32) {
      return missing;
    }
    // Programs that print six digits turn the largest float into 3.40282e+38.
    return Math.abs(missing) == 3.40282e38
        ? Math.signum(missing) * Float.MAX_VALUE
        : (float) missing;
  }

  /** The first three samples, of at most 8 bits, as packed RGB. */
  Picture rgb() {
    StoredPictures pictures = pictures(0, 1);
    Picture packed =
        pictures.picture(PixelType.RGB, order.channels(), channel -> Unpackers.rgb(format.samples));
    return apart || format.bits < 8
        ? packed.with(new MergedColors(channels(0, 3).raster()))
        : packed;
  }

  /** The samples as planes along the axis C, Z or T, whatever the page says about colors. */
  Picture along(char axis) {
    if (axis == 'C') {
      return channels(0, format.samples);
    }
    if (format.type == null) {
      throw PageFormat.refusal(
          "holds planes as samples of " + format.bits + " bits", "with 8 bits");
    }
    int slices = axis == 'Z' ? format.samples : 1;
    int frames = format.samples / slices;
    StoredPictures.Layers layers =
        (channel, z, frame) ->
            (long) order.page(channel, z / slices, frame / frames) * format.samples
                + z % slices
                + frame % frames;
    int depth = Limits.planes((double) order.depth() * slices);
    int times = Limits.planes((double) order.frames() * frames);
    return new StoredPictures(image, depth, times, layers)
        .gray(layout(), order.channels(), channel -> 0);
  }
}
