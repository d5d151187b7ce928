package pantograph.io.tiff.write;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.LongStream;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.ome.OmeXmlWriter;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.io.write.ChunkSink;
import pantograph.io.write.ResultImage;
import pantograph.io.write.SamplePacker;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Box;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;
import pantograph.step.ScalingException;

/** One series of an OME-TIFF. Each plane is a tiled page, and its smaller levels are in SubIFDs. */
final class OmeTiffSink implements ChunkSink {
  /** TIFF asks for tiles whose sides are a multiple of this. */
  private static final int TILE_STEP = 16;

  private static final int REDUCED = 1;

  private final List<Level> levels = new ArrayList<>();

  private final int samples;
  private final SampleType type;
  final ByteOrder order;
  private final BlockEncoder encoder;
  private TiffOutput output;

  /** Null unless level 0 is copied from the source. */
  private final CopiedTiles copied;

  private final Queue<byte[]> spareBuffers = new ConcurrentLinkedQueue<>();

  /** The tiles of one level, by page, row and column. */
  private final class Level {
    final Picture picture;
    final TiffFields fields;
    final Box tile;
    final int columns;
    final int perPage;
    final long[] offsets;
    final long[] lengths;

    Level(Picture picture, TiffFields fields, Box tile) {
      this.picture = picture;
      this.fields =
          fields.putLongs(Tag.TILE_WIDTH, tile.width).putLongs(Tag.TILE_HEIGHT, tile.height);
      this.tile = tile;
      this.columns = Box.parts(picture.width(), tile.width);
      double tiles = (double) columns * Box.parts(picture.height(), tile.height);
      Limits.arrayLength(
          "The result lists all its tiles", 2 * Long.BYTES * tiles * picture.planes());
      this.perPage = (int) tiles;
      this.offsets = new long[perPage * (int) picture.planes()];
      this.lengths = new long[offsets.length];
    }

    int index(int page, int column, int row) {
      return page * perPage + row * columns + column;
    }

    void store(int page, int column, int row, byte[] bytes) throws IOException {
      int index = index(page, column, row);
      offsets[index] = output.append(bytes);
      lengths[index] = bytes.length;
    }

    TiffFields directory(int page) {
      int from = page * perPage;
      return fields
          .copy()
          .putOffsets(Tag.TILE_OFFSETS, Arrays.copyOfRange(offsets, from, from + perPage))
          .putOffsets(Tag.TILE_BYTES, Arrays.copyOfRange(lengths, from, from + perPage));
    }
  }

  /** {@code fixedOrder} is the file's order of bytes, or null if this series may choose it. */
  OmeTiffSink(List<Picture> pictures, ByteOrder fixedOrder, WriteOptions options)
      throws IOException {
    requireFit(pictures, options);
    Picture full = pictures.get(0);
    TiffCompression compression =
        BlockEncoder.named(options.get(FileKey.COMPRESS), TiffCompression.DEFLATE);
    int side = options.get(FileKey.TILE);
    this.samples = full.type().channels() + (full.alpha() == null ? 0 : 1);
    this.type = SampleType.of(full);
    // Further levels make the source decode every tile, so that a broken one is never copied.
    CopiedTiles tiles = pictures.size() > 1 ? CopiedTiles.of(full, compression, options) : null;
    this.order =
        fixedOrder != null ? fixedOrder : tiles == null ? ByteOrder.LITTLE_ENDIAN : tiles.order();
    this.copied = tiles != null && tiles.order() == order ? tiles : null;
    this.encoder =
        new BlockEncoder(full, samples, compression, options.get(FileKey.QUALITY), order, true);

    for (Picture picture : pictures) {
      // A tile is no larger than its level needs, unless it is copied.
      Box whole = Box.shape(side, side, 1, 1);
      Box needed = Box.shape(axis -> Box.parts(picture.box().size(axis), TILE_STEP) * TILE_STEP);
      Box tile = copied != null && levels.isEmpty() ? whole : whole.within(needed);
      levels.add(new Level(picture, tags(picture, compression), tile));
    }
    if (copied != null) {
      copied.describe(levels.get(0).fields, compression);
    }
  }

  private static void requireFit(List<Picture> levels, WriteOptions options) {
    Picture full = levels.get(0);
    for (Picture level : levels) {
      if (level.depth() != full.depth()) {
        throw Failures.cannotHold(
            "OME-TIFF", "levels that are reduced along Z", "use the format ome.zarr");
      }
      if (level.type() != full.type()
          || level.channels() != full.channels()
          || SampleType.of(level) != SampleType.of(full)) {
        throw Failures.cannotHold(
            "OME-TIFF",
            "levels of another pixel type than the source's",
            "convert the source first, or use the method sample or labels");
      }
    }
    if (full.alpha() != null && full.channels() > 1) {
      // Every channel's page would repeat it, and readers would count twice the channels.
      throw Failures.cannotHold(
          "OME-TIFF",
          "transparency beside several channels, as in 16-bit RGBA",
          "flatten it with --background, or use the format tif");
    }

    int side = options.get(FileKey.TILE);
    if (side % TILE_STEP != 0) {
      throw ScalingException.wrongKey(
          "tile", "The tile side of a TIFF must be a multiple of 16, not " + side + ".");
    }
  }

  /** A table that OME's one color for a channel cannot express goes into the page. */
  private TiffFields tags(Picture picture, TiffCompression compression) {
    boolean hasTable =
        picture.description().channels().stream()
            .anyMatch(channel -> OmeXmlWriter.colorOf(channel) < 0);
    boolean fitsPage =
        type == SampleType.UINT8
            && picture.description().channelMode() == Description.ChannelMode.SHARED
            && compression != TiffCompression.JPEG;
    Warnings warnings = picture.warnings();
    if (hasTable && !fitsPage) {
      warnings.leftOut("OME-TIFF holds one color for a channel, so its lookup table is left out.");
    }
    if (picture.colors().hasTransparency()) {
      warnings.leftOut(
          "OME-TIFF cannot hold the transparency of a palette, so all its colors are opaque.");
    }
    TiffFields fields = PageTags.of(picture, samples, ColorTable.GRAYS);
    if (hasTable && fitsPage) {
      // Bio-Formats would invert the values of a page that says that zero is white.
      PageTags.putPalette(fields, picture.colors());
    }

    return encoder.describe(PageTags.putResolution(fields, picture));
  }

  @Override
  public Box chunk(int level) {
    return levels.get(level).tile;
  }

  @Override
  public boolean has(int level, Box box) {
    return level == 0 && copied != null;
  }

  @Override
  public void write(int level, Box box, Row[] pixels) throws IOException {
    Level target = levels.get(level);
    int page = target.picture.pageOf(box.stack * target.picture.depth() + box.front);
    int column = box.index(Box.X, target.tile);
    int row = box.index(Box.Y, target.tile);
    target.store(page, column, row, encode(target.tile, box, pixels));
    if (level == 1 && copied != null) {
      // The tiles under this one have just been read, and copying them now keeps the progress even.
      copy(page, 2 * column, 2 * row, 2);
    }
  }

  private byte[] encode(Box tile, Box used, Row... pixels) {
    int step = samples * type.bytes();
    byte[] spare = spareBuffers.poll();
    byte[] bytes = spare != null ? spare : new byte[((int) chunk(0).pixels()) * step];
    for (int i = 0; i < pixels.length; i++) {
      int start = i * (step - type.bytes());
      SamplePacker.pack(
          pixels[i].pixels(),
          pixels[i].offset(),
          (int) tile.pixels(),
          type,
          order,
          bytes,
          start,
          step);
    }
    encoder.extendEdges(bytes, tile, used.width, used.height);
    byte[] encoded = encoder.encode(bytes, tile.width, tile.height);
    spareBuffers.add(bytes);
    return encoded;
  }

  /** Takes from the source what level 0 lacks within a square of so many tiles across. */
  private void copy(int page, int left, int top, int across) throws IOException {
    Level full = levels.get(0);
    for (int row = top; row < Math.min(top + across, full.perPage / full.columns); row++) {
      for (int column = left; column < Math.min(left + across, full.columns); column++) {
        if (full.lengths[full.index(page, column, row)] == 0) {
          byte[] tile = copied.read(page, column, row);
          full.store(page, column, row, tile != null ? tile : encodeSource(page, column, row));
        }
      }
    }
  }

  private byte[] encodeSource(int page, int column, int row) {
    Picture full = levels.get(0).picture;
    int side = chunk(0).width;
    Box used =
        chunk(0).within(Box.shape(full.width() - column * side, full.height() - row * side, 1, 1));
    Pixels pixels = Pixels.allocate(full.type(), side * side);
    RowReader rows = full.raster().open(column * side, column * side + used.width);
    for (int y = 0; y < used.height; y++) {
      rows.read(full.planeOf(page), row * side + y, pixels, y * side);
    }
    return encode(chunk(0), used, new Row().pointAt(pixels, 0));
  }

  /** Writes the tiles and the smaller levels' directories. The pages join the output's. */
  void fill(ResultImage image, TiffOutput into, WriteOptions options) throws IOException {
    output = into;
    image.fill(this, options);
    spareBuffers.clear();
    Level full = levels.get(0);
    // Where partial blocks are dropped, a tile at the edge can lie under none of level 1.
    for (int page = 0; copied != null && page < full.picture.planes(); page++) {
      copy(page, 0, 0, full.perPage);
    }
    if (levels.stream()
        .anyMatch(level -> LongStream.of(level.lengths).anyMatch(length -> length == 0))) {
      throw new IllegalStateException("A tile was never written.");
    }

    for (int i = 0; i < full.picture.planes(); i++) {
      int page = i;
      long[] below =
          output.appendChain(
              levels.size() - 1,
              level -> levels.get(level + 1).directory(page).putLongs(Tag.SUBFILE_TYPE, REDUCED),
              true);
      output.pages.add(() -> full.directory(page).putOffsets(Tag.SUB_DIRECTORIES, below));
    }
  }
}
