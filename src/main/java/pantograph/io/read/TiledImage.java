package pantograph.io.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Limits;
import pantograph.kernel.Pixels;
import pantograph.kernel.work.Box;
import pantograph.kernel.work.Memory;
import pantograph.kernel.work.Scheduler;
import pantograph.picture.SourceAccess;

/**
 * Chunks that are decoded each by itself: tiles, strips, the chunks of a volume, or a whole
 * picture. A reader holds one row of them, which idle processors help to decode.
 */
public final class TiledImage extends StoredImage {
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** Limits the threads that help readers, over all files. */
  private static final Semaphore HELPERS = new Semaphore(PROCESSORS - 1);

  /** What one thread needs cached of chunks with several planes, as it goes through a piece. */
  private static final long BYTES_PER_PIECE = 24 << 20;

  /** Decodes chunks. It is called from several threads at once. */
  public interface Decoder {
    /** Returns rows of the full chunk width. Rows below the image's edge may be left out. */
    byte[] decode(long plane, int column, int row) throws IOException;
  }

  private final int chunkWidth;
  private final int chunkHeight;
  private final int rowBytes;
  private final Decoder decoder;
  private final ChunkCache cache;
  private final int image;

  private int planes = 1;
  private boolean rowByRow;

  /** Limits how many chunks with several planes are decoded at once, as they can be large. */
  private Semaphore decoders = new Semaphore(Integer.MAX_VALUE);

  private ScratchChunks scratch;

  public TiledImage(
      int width,
      int height,
      int bitsPerPixel,
      int chunkWidth,
      int chunkHeight,
      Decoder decoder,
      ChunkCache cache) {
    super(width, height);
    Limits.requireSize(chunkWidth, chunkHeight);
    this.chunkWidth = chunkWidth;
    this.chunkHeight = chunkHeight;
    long bytes = rowBytes(chunkWidth, bitsPerPixel);
    requireLength((double) bytes * chunkHeight);
    this.rowBytes = (int) bytes;
    this.decoder = decoder;
    this.cache = cache;
    this.image = cache.newImage();
  }

  private void requireLength(double bytes) {
    Limits.arrayLength(
        "The file is decoded in blocks of " + chunkWidth + " x " + chunkHeight + " pixels", bytes);
  }

  /**
   * Says that a chunk holds several planes, so that plane n lies in what the decoder returns for
   * {@code n / count}. They follow each other whole, or else row by row.
   */
  public TiledImage withPlanes(int count, boolean alternateRows) {
    if (count > 1) {
      requireLength((double) rowBytes * chunkHeight * count);
      planes = count;
      rowByRow = alternateRows;
      decoders =
          new Semaphore(
              (int) Math.max(1, Math.min(PROCESSORS, Memory.READERS.bytes() / 2 / chunkBytes())));
      scratch = new ScratchChunks((int) chunkBytes(), planes, 3 * columns());
      cache.closeLater(scratch);
    }
    return this;
  }

  private long chunkBytes() {
    return (long) rowBytes * chunkHeight * planes;
  }

  private int columns() {
    return Box.parts(width(), chunkWidth);
  }

  /** Chunks with several planes count as the cache's, which has a limit of its own. */
  @Override
  SourceAccess access() {
    return SourceAccess.inChunks(
        chunkWidth, chunkHeight, (long) columns() * rowBytes * chunkHeight);
  }

  @Override
  Cursor open(int from, int to) {
    int first = from / chunkWidth;
    byte[][] held = new byte[(to - 1) / chunkWidth - first + 1][];
    boolean wholeRows = held.length == columns();
    // A filter reaches across the border between two rows of chunks.
    long twoRows = 2L * held.length * chunkBytes();
    boolean tooWide = planes > 1 && held.length > 1 && twoRows > Memory.CACHE.bytes();
    if (planes > 1 && !tooWide) {
      long enough =
          Math.max(
              BYTES_PER_PIECE * PROCESSORS,
              twoRows * (wholeRows ? 2 : (held.length + 1L) * PROCESSORS));
      // Pieces that no filter reaches out of need far less.
      cache.allow(wholeRows ? enough : BYTES_PER_PIECE * PROCESSORS / 2);
      cache.allowIfNeeded(enough);
    }
    return new Cursor() {
      private long loadedPlane;
      private int loadedRow = -1;

      /** Whether only one plane of each chunk is held. */
      private boolean flat;

      @Override
      public void read(long plane, int y, Unpacker unpacker, Pixels into, int offset)
          throws IOException {
        int row = y / chunkHeight;
        if (row != loadedRow
            || (plane != loadedPlane && (flat || plane / planes != loadedPlane / planes))) {
          loadedRow = -1;
          flat = planes == 1 || tooWide || (wholeRows && scratch.isNeeded());
          loadRow(plane, row, first, held, flat && planes > 1);
          loadedRow = row;
          loadedPlane = plane;
        }
        int start =
            flat ? y % chunkHeight * rowBytes : start((int) (plane % planes), y % chunkHeight);
        for (int x = from, i = 0; x < to; i++) {
          int count = Math.min(to - x, chunkWidth - x % chunkWidth);
          unpacker.unpack(held[i], start, x % chunkWidth, count, into, offset + x - from);
          x += count;
        }
      }
    };
  }

  private int start(int plane, int y) {
    return (rowByRow ? y * planes + plane : plane * chunkHeight + y) * rowBytes;
  }

  /** Chunks that another thread is decoding are passed over at first, and waited for at the end. */
  private void loadRow(long plane, int row, int first, byte[][] held, boolean viaScratch)
      throws IOException {
    Arrays.fill(held, null);
    int helpers = 0;
    while (helpers < held.length / 4 && HELPERS.tryAcquire()) {
      helpers++;
    }
    try {
      new Scheduler<IOException>(helpers + 1)
          .run(
              Box.shape(held.length, 1, 1, 1).split(Box.shape(1, 1, 1, 1)),
              () ->
                  (box, turn) ->
                      held[box.left] = load(plane, first + box.left, row, viaScratch, false));
    } finally {
      HELPERS.release(helpers);
    }
    for (int i = 0; i < held.length; i++) {
      if (held[i] == null) {
        held[i] = load(plane, first + i, row, viaScratch, true);
      }
    }
  }

  private byte[] load(long plane, int column, int row, boolean viaScratch, boolean waits)
      throws IOException {
    ChunkCache.Key key = new ChunkCache.Key(image, plane / planes, (long) row * columns() + column);
    ChunkCache.Loader loader = () -> decode(plane / planes, column, row);
    return viaScratch
        ? scratch.plane(key, (int) (plane % planes), loader, this::planeOf, waits)
        : cache.load(key, loader, waits);
  }

  private byte[] decode(long number, int column, int row) throws IOException {
    if (planes > 1 && column == 0 && row == 0) {
      scratch.countPass(number);
    }
    decoders.acquireUninterruptibly();
    try {
      return decoder.decode(number, column, row);
    } finally {
      decoders.release();
    }
  }

  private byte[] planeOf(byte[] chunk, int plane) {
    byte[] rows = new byte[rowBytes * chunkHeight];
    for (int y = 0; y < chunkHeight && start(plane, y) < chunk.length; y++) {
      System.arraycopy(chunk, start(plane, y), rows, y * rowBytes, rowBytes);
    }
    return rows;
  }
}
