package pantograph.io.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Limits;
import pantograph.kernel.Pixels;
import pantograph.picture.SourceAccess;

/**
 * Layers that can only be decoded from their first row on, such as a PNG or one huge compressed
 * strip. Rows go into the cache some at a time, so that readers which are close to each other share
 * one decoder. A reader that needs a row which has left the cache starts another from the top.
 */
public final class TopDownImage extends StoredImage {
  private static final int BLOCK_BYTES = 1 << 18;

  /** Beyond this many unfinished decoders, the oldest is given up. */
  private static final int MAX_PASSES = 256;

  /** Decodes one layer from the top. It is used by one thread at a time. */
  public interface RowDecoder extends Closeable {
    /** Fills the array with the next rows. With the last row it checks the end of the data. */
    void decode(byte[] into, int rows) throws IOException;
  }

  /** Starts decoders. It is called from several threads. */
  public interface Starter {
    RowDecoder start(long layer) throws IOException;
  }

  private final int stride;
  private final int blockHeight;
  private final Starter starter;
  private final ChunkCache cache;
  private final int image;
  private final List<Pass> passes = new ArrayList<>();

  public TopDownImage(int width, int height, int bitsPerPixel, Starter starter, ChunkCache cache) {
    super(width, height);
    this.stride =
        Limits.arrayLength(
            "A row has " + width + " pixels", (double) rowBytes(width, bitsPerPixel));
    this.blockHeight = Math.max(1, BLOCK_BYTES / stride);
    this.starter = starter;
    this.cache = cache;
    this.image = cache.newImage();
    cache.allowSecondPass((double) stride * height);
    cache.closeLater(this::closePasses);
  }

  @Override
  SourceAccess access() {
    return SourceAccess.fromTop(width(), (long) blockHeight * stride);
  }

  @Override
  Cursor open(int from, int to) {
    return new Cursor() {
      private byte[] block;
      private long loadedLayer;
      private int loadedIndex;

      @Override
      public void read(long layer, int y, Unpacker unpacker, Pixels into, int offset)
          throws IOException {
        if (block == null || layer != loadedLayer || y / blockHeight != loadedIndex) {
          block = block(layer, y / blockHeight);
          loadedLayer = layer;
          loadedIndex = y / blockHeight;
        }
        unpacker.unpack(block, y % blockHeight * stride, from, to - from, into, offset);
      }
    };
  }

  private byte[] block(long layer, int index) throws IOException {
    ChunkCache.Key key = new ChunkCache.Key(image, layer, index);
    byte[] block = cache.find(key);
    while (block == null) {
      Pass pass = passBefore(layer, index, key);
      byte[] reached = pass == null ? null : pass.advanceTowards(index);
      block = reached != null ? reached : cache.find(key);
    }
    return block;
  }

  /** The pass that is nearest above a block, or a new one; null if the block has just arrived. */
  private Pass passBefore(long layer, int index, ChunkCache.Key key) throws IOException {
    Pass nearest = null;
    Pass givenUp = null;
    synchronized (passes) {
      passes.removeIf(pass -> pass.next == Integer.MAX_VALUE);
      for (Pass pass : passes) {
        if (pass.layer == layer
            && pass.next <= index
            && (nearest == null || pass.next > nearest.next)) {
          nearest = pass;
        }
      }
      if (nearest == null && cache.find(key) == null) {
        givenUp = passes.size() == MAX_PASSES ? passes.remove(0) : null;
        nearest = new Pass(layer);
        passes.add(nearest);
      }
    }
    if (givenUp != null) {
      givenUp.close();
    }
    return nearest;
  }

  private void closePasses() throws IOException {
    synchronized (passes) {
      for (Pass pass : passes) {
        pass.close();
      }
    }
  }

  /** One decoder on its way down a layer. */
  private final class Pass {
    private final long layer;
    private RowDecoder decoder;

    /** The block that it decodes next; the highest int once it is closed. */
    private volatile int next;

    Pass(long layer) {
      this.layer = layer;
    }

    /**
     * Decodes one more block unless it is past the wanted one, and returns it if it is that one.
     */
    synchronized byte[] advanceTowards(int wanted) throws IOException {
      int index = next;
      if (index > wanted) {
        return null;
      }
      boolean goesOn = false;
      try {
        decoder = decoder == null ? starter.start(layer) : decoder;
        int rows = Math.min(blockHeight, height() - index * blockHeight);
        byte[] block = new byte[rows * stride];
        decoder.decode(block, rows);
        cache.put(new ChunkCache.Key(image, layer, index), block);
        next = index + 1;
        goesOn = index * blockHeight + rows < height();
        return index == wanted ? block : null;
      } finally {
        if (!goesOn) {
          close();
        }
      }
    }

    synchronized void close() throws IOException {
      next = Integer.MAX_VALUE;
      RowDecoder open = decoder;
      decoder = null;
      if (open != null) {
        open.close();
      }
    }
  }
}
