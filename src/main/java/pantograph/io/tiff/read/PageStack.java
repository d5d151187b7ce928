package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pantograph.io.common.ChunkCache;
import pantograph.io.read.StoredImage;
import pantograph.io.read.TiledImage;
import pantograph.io.read.TopDownImage;
import pantograph.io.read.UncompressedImage;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.step.ScalingException;

/**
 * Pages of one size and type, as a stored image. Its layers are the pages or, where each sample has
 * strips of its own, the samples of one page after another.
 */
final class PageStack {
  /** Compressed strips are decoded together until they fill this many bytes. */
  private static final int MIN_BLOCK_BYTES = 1 << 16;

  /** A larger compressed strip is not decoded at once, but some rows at a time. */
  private static final int MAX_BLOCK_BYTES = 1 << 22;

  /** Parsed pages are kept until they list this many strips or tiles. */
  private static final int MAX_CACHED_BLOCKS = 1 << 20;

  private static final int PAGE_OVERHEAD = 64;

  final StoredPage first;
  final int count;

  /** Whether some strips or tiles were never written. */
  boolean sparse;

  private final Directories directories;

  /** Only then can rows be read straight from the file. */
  private boolean inOneFile = true;

  private final Map<Integer, StoredPage> cached = new ConcurrentHashMap<>();
  private boolean storedAlike = true;
  private boolean contiguous = true;

  /** Checks every page. The background may be null. */
  PageStack(Directories directories, Integer background) throws IOException {
    this.first = new StoredPage(directories.get(0), background);
    this.directories = directories;
    this.count = directories.count();
    this.inOneFile = directories.areInOneFile();
    for (int index = 0; index < count; index++) {
      StoredPage page = page(index);
      storedAlike &=
          page.blockWidth == first.blockWidth
              && page.blockHeight == first.blockHeight
              && page.isPlain() == first.isPlain();
      contiguous &= inOneFile && page.isContiguous();
      sparse |= page.hasAbsentBlocks();
    }
  }

  /** Planes that follow the first one in the file, with no directories of their own. */
  PageStack(StoredPage first, int count) {
    this.first = first;
    this.directories = null;
    this.count = count;
    long start = first.offset(0);
    double end =
        start + (double) count * first.rowBytes() * first.format.height * first.format.layers();
    TiffDirectory directory = first.format.directory;
    if (!first.isContiguous()
        || end > directory.file.size()
        || (directory.offset > start && directory.offset < end)) {
      throw lacksPlanes(count);
    }
  }

  static ScalingException lacksPlanes(int claimed) {
    return new ScalingException(
        ScalingException.Kind.DAMAGED,
        null,
        "The file's header speaks of "
            + claimed
            + " planes, and it has fewer: it is cut off, or was taken from a stack. Copy or export the file again. If it is whole, tiffset -u 270 removes that header, with its unit and axes.",
        null);
  }

  StoredPage page(int index) throws IOException {
    StoredPage page = index == 0 ? first : cached.get(index);
    if (page == null) {
      page = new StoredPage(directories.get(index), first.background);
      if ((long) cached.size() * (page.blockCount() + PAGE_OVERHEAD) > MAX_CACHED_BLOCKS) {
        cached.clear();
      }
      cached.put(index, page);
    }
    return page;
  }

  /**
   * Whether the many samples of a pixel are taken apart as a chunk is decoded. Each channel would
   * otherwise have to go through all the bytes.
   */
  boolean splitsSamples() {
    PageFormat format = first.format;
    return !format.planar
        && format.samples > 4
        && format.type != null
        && (contiguous || (storedAlike && !hasLargeStrips()));
  }

  private boolean hasLargeStrips() {
    return first.columns() == 1
        && first.rowBytes() * first.blockHeight > MAX_BLOCK_BYTES
        && first.compression != TiffCompression.JPEG;
  }

  private StoredImage withSamplesApart(ChunkCache cache) {
    PageFormat format = first.format;
    int stride = (int) first.rowBytes();
    int rows = contiguous ? Math.max(1, MAX_BLOCK_BYTES / 4 / stride) : first.blockHeight;
    TiledImage.Decoder decoder =
        (page, column, row) -> {
          byte[] bytes =
              contiguous ? plainRows(page, row * rows, rows) : decode(page, column, row, 1);
          byte[] pixels = new byte[stride];
          for (int start = 0; start < bytes.length; start += stride) {
            System.arraycopy(bytes, start, pixels, 0, stride);
            split(pixels, format.samples, format.type.bytes(), bytes, start);
          }
          return bytes;
        };
    return new TiledImage(
            format.width, format.height, format.bits, first.blockWidth, rows, decoder, cache)
        .withPlanes(format.samples, true);
  }

  private byte[] plainRows(long page, int top, int rows) throws IOException {
    int length = Math.min(rows, first.format.height - top) * (int) first.rowBytes();
    long start = position(page, 0) + top * first.rowBytes();
    return first.format.directory.file.bytes(start, length).array();
  }

  /** Puts a row of each sample after a row of the one before. */
  private static void split(byte[] pixels, int samples, int size, byte[] into, int start) {
    int step = samples * size;
    for (int b = 0; b < step; b++) {
      int to = start + b / size * (pixels.length / samples) + b % size;
      for (int from = b; from < pixels.length; from += step, to += size) {
        into[to] = pixels[from];
      }
    }
  }

  StoredImage image(ChunkCache cache) {
    PageFormat format = first.format;
    int bits = format.bitsPerPixel();
    if (splitsSamples()) {
      return withSamplesApart(cache);
    }

    if (contiguous || (storedAlike && inOneFile && first.isPlain())) {
      int rows = contiguous ? format.height : first.blockHeight;
      return new UncompressedImage(
          format.directory.file, format.width, format.height, bits, rows, this::position);
    }

    if (!storedAlike || hasLargeStrips()) {
      TopDownImage.Starter rows =
          layer -> new PageRows(pageOf(layer), (int) (layer % format.layers()));
      return new TopDownImage(format.width, format.height, bits, rows, cache);
    }
    long fitting = Math.min(first.rows(), MIN_BLOCK_BYTES / first.rowBytes() / first.blockHeight);
    boolean isAlone = first.tiled || first.compression == TiffCompression.JPEG;
    int together = isAlone ? 1 : (int) Math.max(1, fitting);
    TiledImage.Decoder decoder =
        (layer, column, row) -> decode(layer, column, row * together, together);
    int rows = first.blockHeight * together;
    return new TiledImage(
        format.width, format.height, bits, first.blockWidth, rows, decoder, cache);
  }

  private long position(long layer, int strip) throws IOException {
    return directories == null
        ? first.offset(0) + layer * first.rowBytes() * first.format.height
        : pageOf(layer).offset(block(pageOf(layer), layer, 0, strip));
  }

  private StoredPage pageOf(long layer) throws IOException {
    return page((int) (layer / first.format.layers()));
  }

  private int block(StoredPage page, long layer, int column, int row) {
    return page.block((int) (layer % first.format.layers()), column, row);
  }

  private byte[] decode(long layer, int column, int firstRow, int rows) throws IOException {
    StoredPage page = pageOf(layer);
    int stride = (int) first.rowBytes();
    int height =
        Math.min(rows * first.blockHeight, first.format.height - firstRow * first.blockHeight);
    byte[] bytes = new byte[height * stride];
    for (int i = 0; i * first.blockHeight < height; i++) {
      page.decode(block(page, layer, column, firstRow + i), bytes, i * first.blockHeight * stride);
    }
    return bytes;
  }
}
