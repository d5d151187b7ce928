package pantograph.io.tiff.read;

import io.airlift.compress.MalformedInputException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.io.common.Zlib;
import pantograph.io.jpeg.JpegCodec;
import pantograph.io.read.Ycbcr;
import pantograph.io.tiff.codec.BlockStreams;
import pantograph.io.tiff.codec.FaxInput;
import pantograph.io.tiff.codec.Predictor;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;

/** The strips or tiles of one page. Making one checks that they all lie within the file. */
final class StoredPage {
  /** Some encoders leave a few bytes of padding, which decode to a little more than the block. */
  private static final int SLACK = 64;

  final PageFormat format;
  final TiffCompression compression;
  final boolean tiled;
  final int blockWidth;
  final int blockHeight;
  final int predictor;
  private final boolean reversesBits;
  final byte[] jpegTables;

  /** The color, as 0xRRGGBB, of blocks that were never written, or null if they are 0. */
  final Integer background;

  /** Null unless the samples are YCbCr that no JPEG decoder converts. */
  private final Ycbcr ycbcr;

  private final InputFile file;
  private final long[] offsets;
  private final long[] lengths;

  StoredPage(TiffDirectory directory, Integer background) throws IOException {
    format = new PageFormat(directory);
    this.background =
        BlankRows.canShowColor(format) && !directory.has(Tag.GDAL_NO_DATA) ? background : null;
    file = directory.file;
    compression = format.compression;
    tiled = directory.has(Tag.TILE_WIDTH);
    int rowsPerStrip = directory.number(Tag.ROWS_PER_STRIP, 0);
    blockWidth = tiled ? directory.number(Tag.TILE_WIDTH, 0) : format.width;
    blockHeight =
        tiled
            ? directory.number(Tag.TILE_HEIGHT, 0)
            : rowsPerStrip == 0 ? format.height : Math.min(format.height, rowsPerStrip);
    Limits.requireSize(blockWidth, blockHeight);
    Limits.arrayLength("A row has " + blockWidth + " pixels", (double) rowBytes());
    predictor = compression.takesPredictor() ? directory.number(Tag.PREDICTOR, 1) : Predictor.NONE;
    reversesBits = directory.number(Tag.FILL_ORDER, 1) == 2 && compression != TiffCompression.JPEG;
    jpegTables = directory.bytes(Tag.JPEG_TABLES);
    offsets =
        directory.numbers(directory.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
    long[] stated =
        directory.numbers(directory.has(Tag.TILE_BYTES) ? Tag.TILE_BYTES : Tag.STRIP_BYTES);
    lengths = stated.length == 0 ? new long[offsets.length] : stated;
    ycbcr =
        format.photometric == Photometric.YCBCR && compression != TiffCompression.JPEG
            ? new Ycbcr(
                directory.fractions(Tag.YCBCR_COEFFICIENTS),
                directory.fractions(Tag.REFERENCE_BLACK_WHITE))
            : null;
    requireKnownCoding();
    requireBlocks();
  }

  private void requireKnownCoding() {
    if (compression == TiffCompression.JPEG && format.type != SampleType.UINT8) {
      throw PageFormat.refusal("holds " + format.bits + "-bit JPEG", "with deflate");
    }
    if (compression.isFax() && format.bitsPerPixel() != 1) {
      throw Failures.damaged("it claims fax compression for more than one bit a pixel");
    }
    if (predictor > Predictor.FLOATING_POINT
        || (predictor > Predictor.NONE && format.type == null)) {
      throw PageFormat.refusal(
          "uses predictor " + predictor + " on " + format.bits + " bits", "with no predictor");
    }
  }

  private void requireBlocks() throws IOException {
    if ((double) columns() * rows() * format.layers() > Math.min(offsets.length, lengths.length)) {
      throw Failures.damaged("it lists too few " + blockName() + "s for its " + size());
    }
    for (int i = 0; i < blockCount(); i++) {
      int rows = rowsIn(i);
      if (lengths[i] == 0
          && offsets[i] != 0
          && (compression == TiffCompression.NONE || blockCount() == 1)) {
        // Old programs leave the length out, and ImageJ writes 0 for a plane above 4 GB.
        lengths[i] =
            compression == TiffCompression.NONE ? rows * rowBytes() : file.size() - offsets[i];
      }
      file.require(offsets[i], lengths[i]);
      // Of YCbCr, only the luma is sure to be stored for every pixel.
      if (!isAbsent(i)
          && !compression.canHold(lengths[i], ycbcr == null ? rowBytes() : blockWidth, rows)) {
        throw Failures.damaged("a " + blockName() + " has too few bytes for its " + size());
      }
    }
    if (IntStream.range(0, blockCount()).allMatch(this::isAbsent)) {
      throw Failures.damaged("it lists no pixels for its " + size());
    }
  }

  private String size() {
    return format.width + " x " + format.height + " pixels";
  }

  private String blockName() {
    return tiled ? "tile" : "strip";
  }

  int columns() {
    return (format.width - 1) / blockWidth + 1;
  }

  int rows() {
    return (format.height - 1) / blockHeight + 1;
  }

  int blockCount() {
    return columns() * rows() * format.layers();
  }

  /** The number of the image's rows in a block. */
  private int rowsIn(int block) {
    return Math.min(blockHeight, format.height - block / columns() % rows() * blockHeight);
  }

  long rowBytes() {
    return format.rowBytes(blockWidth);
  }

  int block(int layer, int column, int row) {
    return (layer * rows() + row) * columns() + column;
  }

  long offset(int block) {
    return offsets[block];
  }

  /** Whether the block was never written, as in GDAL's sparse files and in some slides. */
  private boolean isAbsent(int block) {
    return lengths[block] == 0;
  }

  boolean hasAbsentBlocks() {
    return IntStream.range(0, blockCount()).anyMatch(this::isAbsent);
  }

  /** Whether neither the order of the bits nor the colors have to be converted. */
  boolean isInUsualCoding() {
    return !reversesBits && ycbcr == null;
  }

  /** Whether rows lie in the file just as they are read. */
  boolean isPlain() {
    return compression == TiffCompression.NONE && !tiled && isInUsualCoding() && !hasAbsentBlocks();
  }

  /** Whether the page is plain, and its strips follow one another with no gap. */
  boolean isContiguous() {
    return isPlain()
        && IntStream.range(1, blockCount())
            .allMatch(i -> offsets[i] == offsets[i - 1] + rowsIn(i - 1) * rowBytes());
  }

  /** A block as it lies in the file. */
  byte[] storedBytes(int block) throws IOException {
    int length = Limits.arrayLength("A " + blockName() + " is read whole", (double) lengths[block]);
    byte[] bytes = new byte[length];
    new DataInputStream(storedStream(block)).readFully(bytes);
    return bytes;
  }

  private InputStream storedStream(int block) throws IOException {
    InputStream stored = file.stream(offsets[block], lengths[block]);
    return reversesBits ? BlockStreams.reversingBits(stored) : stored;
  }

  /** Decodes the rows of a block that lie within the image, into bytes that are 0. */
  void decode(int block, byte[] into, int offset) throws IOException {
    int rows = rowsIn(block);
    if (compression == TiffCompression.JPEG && offset == 0 && !isAbsent(block)) {
      decodeJpeg(block, rows, into);
    } else if (tryInflate(block, rows, into, offset)) {
      restore(into, offset, rows);
    } else {
      try (BlockRows decoder = new BlockRows(block)) {
        decoder.read(into, offset, rows);
      }
    }
  }

  private boolean tryInflate(int block, int rows, byte[] into, int offset) throws IOException {
    int length = (int) (rows * rowBytes());
    boolean isDeflated =
        compression == TiffCompression.DEFLATE && ycbcr == null && !isAbsent(block);
    // A tile at the lower edge has more rows than there is room for, and a damaged one any length.
    if (!isDeflated || (tiled && rows < blockHeight) || lengths[block] > 2L * length + SLACK) {
      return false;
    }
    byte[] packed = storedBytes(block);
    return Zlib.tryInflate(packed, 0, packed.length, into, offset, length);
  }

  /** Turns decompressed rows into samples. */
  private void restore(byte[] bytes, int offset, int rows) {
    if (predictor > Predictor.NONE) {
      new Predictor(
              format.type.bytes(), format.samplesPerLayer(), blockWidth, format.directory.order())
          .restore(predictor, bytes, offset, rows);
    }
    if (ycbcr != null) {
      ycbcr.toRgb(bytes, offset, offset + (int) (rows * rowBytes()), 3);
    }
  }

  private void decodeJpeg(int block, int rows, byte[] into) throws IOException {
    byte[] stream = storedBytes(block);
    // Bio-Formats writes JFIF streams into pages that it declares to be RGB.
    boolean isYcbcr =
        format.photometric == Photometric.YCBCR
            || (format.photometric == Photometric.RGB
                && format.samplesPerLayer() == 3
                && JpegCodec.isJfif(stream));
    JpegCodec.decode(jpegTables, stream, isYcbcr, blockWidth, rows, format.samplesPerLayer(), into);
  }

  private InputStream decompressed(int block) throws IOException {
    int rows = rowsIn(block);
    if (compression.isFax()) {
      int options = format.directory.number(Tag.GROUP_3_OPTIONS, 0);
      return new FaxInput(storedBytes(block), compression, options, blockWidth, rows);
    }
    if (compression == TiffCompression.JPEG) {
      byte[] pixels =
          new byte[Limits.arrayLength("A JPEG strip is decoded whole", (double) rows * rowBytes())];
      decodeJpeg(block, rows, pixels);
      return new ByteArrayInputStream(pixels);
    }
    InputStream bytes =
        BlockStreams.decoding(
            compression, storedStream(block), lengths[block], blockHeight * rowBytes());
    if (ycbcr == null) {
      return bytes;
    }
    long[] stated = format.directory.numbers(Tag.YCBCR_SUBSAMPLING);
    long[] unit = stated.length == 2 ? stated : new long[] {2, 2};
    if (Arrays.stream(unit).anyMatch(side -> side < 1 || side > 4)
        || (predictor > Predictor.NONE && unit[0] * unit[1] > 1)) {
      throw PageFormat.refusal("holds YCbCr that is subsampled in an unusual way", "as RGB");
    }
    return BlockStreams.withFullColor(bytes, blockWidth, rows, (int) unit[0], (int) unit[1]);
  }

  /** The rows of one block, from its top. */
  final class BlockRows implements Closeable {
    private final int block;
    private final int rows;

    /** Null for an absent block. */
    private final InputStream bytes;

    private int done;

    BlockRows(int block) throws IOException {
      this.block = block;
      this.rows = rowsIn(block);
      this.bytes = isAbsent(block) ? null : decompressed(block);
    }

    int rowsLeft() {
      return rows - done;
    }

    void read(byte[] into, int offset, int count) throws IOException {
      done += count;
      if (bytes == null) {
        int layer = block / columns() / rows();
        byte[] blank =
            background == null
                ? new byte[(int) rowBytes()]
                : BlankRows.of(format, layer, blockWidth, background);
        for (int y = 0; y < count; y++) {
          System.arraycopy(blank, 0, into, offset + y * blank.length, blank.length);
        }
        return;
      }
      try {
        new DataInputStream(bytes).readFully(into, offset, (int) (count * rowBytes()));
        if (done == rows && compression.takesPredictor()) {
          readToEnd();
        }
      } catch (EOFException | ZipException | MalformedInputException e) {
        throw Failures.damaged("a " + blockName() + " cannot be decompressed");
      }
      restore(into, offset, count);
    }

    /** A checksum is only compared at the end of the stream. */
    private void readToEnd() throws IOException {
      long allowed = (blockHeight - rows + 1) * rowBytes() + SLACK;
      byte[] surplus = new byte[rows == blockHeight ? SLACK : 1 << 14];
      for (int count = 0; count >= 0; count = bytes.read(surplus)) {
        allowed -= count;
        if (allowed < 0) {
          throw Failures.damaged("a " + blockName() + " decompresses to more than its size");
        }
      }
    }

    @Override
    public void close() throws IOException {
      if (bytes != null) {
        bytes.close();
      }
    }
  }
}
