package pantograph.io.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import pantograph.io.common.BlockCache;
import pantograph.io.common.Limits;
import pantograph.kernel.Pixels;
import pantograph.kernel.Workers;
import pantograph.picture.SourceAccess;

/**
 * Blocks that are decoded each by itself: tiles, strips, chunks, or a whole picture as one block. A
 * reader holds one row of blocks, which idle processors help to decode.
 */
public final class TiledImage extends StoredImage {
  /** Limits the threads that help readers, over all files. */
  private static final Semaphore HELPERS =
      new Semaphore(Runtime.getRuntime().availableProcessors() - 1);

  /** Decodes blocks. It is called from several threads at once. */
  public interface Decoder {
    /** Returns rows of the full block width. Rows below the image's edge may be left out. */
    byte[] decode(long layer, int column, int row) throws IOException;
  }

  private final int blockWidth;
  private final int blockHeight;
  private final int stride;
  private final int layersPerBlock;
  private final Decoder decoder;
  private final BlockCache cache;
  private final int image;

  public TiledImage(
      int width,
      int height,
      int bitsPerPixel,
      int blockWidth,
      int blockHeight,
      Decoder decoder,
      BlockCache cache) {
    this(width, height, bitsPerPixel, blockWidth, blockHeight, 1, decoder, cache);
  }

  /**
   * For blocks that hold several layers one after another, as a volume's chunks do. Layer n lies in
   * what the decoder returns for {@code n / layersPerBlock}.
   */
  public TiledImage(
      int width,
      int height,
      int bitsPerPixel,
      int blockWidth,
      int blockHeight,
      int layersPerBlock,
      Decoder decoder,
      BlockCache cache) {
    super(width, height);
    Limits.requireSize(blockWidth, blockHeight);
    long rowBytes = rowBytes(blockWidth, bitsPerPixel);
    Limits.arrayLength(
        "The file is decoded in blocks of " + blockWidth + " x " + blockHeight + " pixels",
        (double) rowBytes * blockHeight * layersPerBlock);
    this.blockWidth = blockWidth;
    this.blockHeight = blockHeight;
    this.stride = (int) rowBytes;
    this.layersPerBlock = layersPerBlock;
    this.decoder = decoder;
    this.cache = cache;
    this.image = cache.newImage();
  }

  private int columns() {
    return (width() - 1) / blockWidth + 1;
  }

  @Override
  SourceAccess access() {
    return SourceAccess.inBlocks(
        blockWidth, blockHeight, (long) columns() * stride * blockHeight * layersPerBlock);
  }

  @Override
  Cursor open(int from, int to) {
    int first = from / blockWidth;
    byte[][] blocks = new byte[(to - 1) / blockWidth - first + 1][];
    return new Cursor() {
      private long loadedLayer;
      private int loadedRow = -1;

      @Override
      public void read(long layer, int y, Unpacker unpacker, Pixels into, int offset)
          throws IOException {
        if (layer / layersPerBlock != loadedLayer || y / blockHeight != loadedRow) {
          loadedRow = -1;
          loadedLayer = layer / layersPerBlock;
          loadRow(loadedLayer, y / blockHeight, first, blocks);
          loadedRow = y / blockHeight;
        }
        int rowStart = ((int) (layer % layersPerBlock) * blockHeight + y % blockHeight) * stride;
        for (int x = from, i = 0; x < to; i++) {
          int count = Math.min(to - x, blockWidth - x % blockWidth);
          unpacker.unpack(blocks[i], rowStart, x % blockWidth, count, into, offset + x - from);
          x += count;
        }
      }
    };
  }

  /** Blocks that another thread is decoding are passed over at first, and waited for at the end. */
  private void loadRow(long layer, int row, int first, byte[][] blocks) throws IOException {
    Arrays.fill(blocks, null);
    int helpers = 0;
    while (helpers < blocks.length / 4 && HELPERS.tryAcquire()) {
      helpers++;
    }
    try {
      Workers.run(
          helpers + 1,
          blocks.length,
          (worker, i) -> {
            try {
              blocks[i] = load(layer, first + i, row, false);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } finally {
      HELPERS.release(helpers);
    }
    for (int i = 0; i < blocks.length; i++) {
      if (blocks[i] == null) {
        blocks[i] = load(layer, first + i, row, true);
      }
    }
  }

  private byte[] load(long layer, int column, int row, boolean waits) throws IOException {
    BlockCache.Key key = new BlockCache.Key(image, layer, (long) row * columns() + column);
    return cache.load(key, () -> decoder.decode(layer, column, row), waits);
  }
}
