package pantograph.io.bioformats;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Failures;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.io.read.PlaneOrder;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.TiledImage;
import pantograph.io.read.Unpackers;
import pantograph.kernel.PixelType;
import pantograph.kernel.work.Memory;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;

/** The pixels of one level of a series, which Bio-Formats reads a tile at a time. */
final class SeriesPixels {
  /** By Bio-Formats' numbers. It gives the last, which is one bit, as a byte of 0 or 1. */
  private static final SampleType[] TYPES = {
    SampleType.INT8,
    SampleType.UINT8,
    SampleType.INT16,
    SampleType.UINT16,
    SampleType.INT32,
    SampleType.UINT32,
    SampleType.FLOAT32,
    SampleType.FLOAT64,
    SampleType.UINT8
  };

  /** Many of its readers decode a whole plane for any part of it, so the parts are large. */
  private static final long TILE_BYTES = Math.min(32 << 20, Memory.CACHE.bytes() / 8);

  private final ReaderPool readers;
  private final int series;
  private final int level;
  private final int width;
  private final int height;
  private final int samples;
  private final boolean interleaved;
  private final SampleLayout layout;
  private final PlaneOrder order;
  private final int tileWidth;
  private final int tileHeight;

  /** {@code reader} is at this series and level. */
  SeriesPixels(ReaderPool readers, int series, int level, BioFormatsReader reader) {
    this.readers = readers;
    this.series = series;
    this.level = level;
    width = reader.number("getSizeX");
    height = reader.number("getSizeY");
    Limits.requireSize(width, height);
    samples = Math.max(1, reader.number("getRGBChannelCount"));
    interleaved = samples == 1 || reader.is("isInterleaved");
    ByteOrder bytes = reader.is("isLittleEndian") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    layout = new SampleLayout(TYPES[reader.number("getPixelType")], bytes, samples);
    String axes = reader.ask(String.class, "getDimensionOrder").substring(2);
    int channels = reader.number("getEffectiveSizeC");
    order = PlaneOrder.ofAxes(axes, channels, reader.number("getSizeZ"), reader.number("getSizeT"));
    if (order.count() < 1 || order.count() != reader.number("getImageCount")) {
      throw Failures.damaged("its number of planes does not match its channels, slices and frames");
    }
    int storedWidth = reader.number("getOptimalTileWidth");
    int storedHeight = Math.max(1, reader.number("getOptimalTileHeight"));
    tileWidth = storedWidth < 1 ? width : Math.min(width, storedWidth);
    int fitting = (int) Math.max(1, Math.min(height, TILE_BYTES / pixelBytes() / tileWidth));
    tileHeight =
        fitting <= storedHeight || (tileWidth == width && fitting == height)
            ? fitting
            : tileWidth < width ? storedHeight : fitting - fitting % storedHeight;
  }

  private int pixelBytes() {
    return layout.bitsPerPixel() / 8;
  }

  /** Whether the one's description holds for the other. */
  boolean hasPlanesLike(SeriesPixels other) {
    return layout.type() == other.layout.type()
        && samples == other.samples
        && order.channels() == other.order.channels()
        && order.frames() == other.order.frames();
  }

  /** Those of all pixels of the reader's series, whatever sizes it claims. */
  static double bytes(BioFormatsReader reader) {
    double bytes = TYPES[reader.number("getPixelType")].bytes();
    for (char axis : "XYZCT".toCharArray()) {
      bytes *= Math.abs((double) reader.number("getSize" + axis));
    }
    return bytes;
  }

  Picture picture(ChunkCache cache) {
    TiledImage tiles =
        new TiledImage(
            width, height, layout.bitsPerPixel(), tileWidth, tileHeight, this::tile, cache);
    boolean isRgb = samples == 3 && layout.type() == SampleType.UINT8;
    int perPlane = isRgb ? 1 : samples;
    StoredPictures.Layers layers = (channel, z, frame) -> order.page(channel / perPlane, z, frame);
    StoredPictures pictures = new StoredPictures(tiles, order.depth(), order.frames(), layers);
    if (isRgb) {
      return pictures.picture(PixelType.RGB, order.channels(), channel -> Unpackers.rgb(3));
    }
    Picture gray = pictures.gray(layout, order.channels() * samples, channel -> channel % samples);
    List<Channel> colors = Channel.redGreenBlue();
    return samples != 3
        ? gray
        : gray.withChannels(Description.ChannelMode.COMPOSITE, c -> colors.get(c % 3));
  }

  private byte[] tile(long plane, int column, int row) {
    int x = column * tileWidth;
    int y = row * tileHeight;
    int across = Math.min(tileWidth, width - x);
    int down = Math.min(tileHeight, height - y);
    byte[] read =
        readers.with(
            series,
            level,
            reader -> reader.ask(byte[].class, "openBytes", (int) plane, x, y, across, down));
    int size = pixelBytes();
    if (read == null || read.length < across * down * size) {
      throw Failures.damaged("a plane has too few pixels");
    }
    byte[] pixels = interleaved ? read : interleave(read, across * down);
    if (across == tileWidth) {
      return pixels;
    }
    byte[] padded = new byte[tileWidth * down * size];
    for (int i = 0; i < down; i++) {
      System.arraycopy(pixels, i * across * size, padded, i * tileWidth * size, across * size);
    }
    return padded;
  }

  private byte[] interleave(byte[] planes, int count) {
    int size = layout.type().bytes();
    int step = pixelBytes();
    byte[] pixels = new byte[count * step];
    for (int b = 0; b < step; b++) {
      for (int to = b, from = b / size * count * size + b % size;
          to < pixels.length;
          to += step, from += size) {
        pixels[to] = planes[from];
      }
    }
    return pixels;
  }

  /** The picture in the colors of its indices. Bio-Formats tells them for the last plane read. */
  Picture withTables(
      Picture picture, BioFormatsReader reader, boolean hasColors, Warnings warnings) {
    boolean areLuts = reader.is("isFalseColor");
    if (samples > 1 || (areLuts && hasColors) || !reader.is("isIndexed")) {
      return picture;
    }
    boolean mayBePalette = !areLuts && picture.channels() == 1 && layout.type() == SampleType.UINT8;
    List<Channel> channels = new ArrayList<>(picture.description().channels());
    for (int c = 0; c < channels.size(); c++) {
      ColorTable table = table(reader, order.page(c, 0, 0));
      if (table != null && table.isPalette() && !mayBePalette) {
        warnings.leftOut(
            "It has palettes that are not LUTs. Those are left out, and the stored values are scaled.");
      } else if (table != null) {
        channels.set(c, channels.get(c).withColors(table));
      }
    }
    return picture.described(before -> before.withChannels(channels, before.channelMode()));
  }

  private ColorTable table(BioFormatsReader reader, int plane) {
    reader.tell("openBytes", plane, 0, 0, 1, 1);
    byte[][] bytes = reader.ask(byte[][].class, "get8BitLookupTable");
    short[][] shorts = bytes != null ? null : reader.ask(short[][].class, "get16BitLookupTable");
    if ((bytes == null || bytes.length < 3) && (shorts == null || shorts.length < 3)) {
      return null;
    }
    int[] colors =
        bytes != null
            ? ColorTable.packed(Math.min(256, bytes[0].length), (part, i) -> bytes[part][i])
            : ColorTable.packed(
                256, (part, i) -> shorts[part][i * (shorts[part].length - 1) / 255] >> 8);
    // Its readers round the ramp to a channel's color in ways of their own.
    ColorTable ramp = ColorTable.rampTo(colors[colors.length - 1]);
    boolean isRamp =
        colors.length == 256
            && IntStream.range(0, 256).allMatch(i -> isNear(colors[i], ramp.color(i)));
    return isRamp ? ramp : ColorTable.lutOrPalette(colors);
  }

  private static boolean isNear(int color, int other) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs((color >> shift & 0xff) - (other >> shift & 0xff)) < 2);
  }
}
