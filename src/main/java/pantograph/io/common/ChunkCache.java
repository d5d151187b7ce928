package pantograph.io.common;

import java.io.Closeable;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import pantograph.kernel.work.Memory;

/**
 * The decoded tiles and strips of one file, shared by all threads. It keeps the most recently used
 * ones up to a fixed size, and also finds any older one that a reader still holds.
 */
public final class ChunkCache implements Closeable {
  private static final long USUAL_BYTES = Math.min(32 << 20, Memory.CACHE.bytes() / 4);

  private static final int REGION = 1 << 20;

  /** The files that are being read share the budget, down to a quarter of it for each. */
  private static final AtomicInteger IN_USE = new AtomicInteger();

  /** Decodes one chunk. */
  public interface Loader {
    byte[] load() throws IOException;
  }

  /** Names a chunk: its image within the file, the layer of that image, and its place there. */
  public static final class Key {
    private final int image;
    private final long layer;
    private final long index;

    public Key(int image, long layer, long index) {
      this.image = image;
      this.layer = layer;
      this.index = index;
    }

    @Override
    public boolean equals(Object other) {
      if (!(other instanceof Key)) {
        return false;
      }
      Key key = (Key) other;
      return image == key.image && layer == key.layer && index == key.index;
    }

    @Override
    public int hashCode() {
      return Long.hashCode((image * 31L + layer) * 1_000_003 + index);
    }
  }

  /** The least recently used comes first. */
  private final Map<Key, byte[]> recent = new LinkedHashMap<>(16, 0.75f, true);

  private final Map<Key, Reference<byte[]>> evicted = new HashMap<>();
  private final Map<Key, CompletableFuture<Void>> loading = new HashMap<>();
  private final List<Closeable> resources = new ArrayList<>();
  private long bytes;

  /**
   * Chunks that are kept outlive a collection and make the heap grow. So while each chunk is read
   * only once, as most jobs do it, few are kept.
   */
  private long limit = USUAL_BYTES / 8;

  /** What the limit grows to once a chunk that has left is asked for again. */
  private long limitIfNeeded = USUAL_BYTES;

  private int images;
  private int sweepAt = 1024;

  /** A number for the keys of one more image. */
  public synchronized int newImage() {
    return images++;
  }

  /** Keeps up to so many bytes from now on, as far as the budget goes. */
  public synchronized void allow(long more) {
    limit = Math.max(limit, more);
  }

  /** The same, but only once a chunk that has left is asked for again. */
  public synchronized void allowIfNeeded(long more) {
    limitIfNeeded = Math.max(limitIfNeeded, more);
  }

  /** Makes room for a second pass over so many bytes, if they are few. */
  public void allowSecondPass(double all) {
    allow(all <= USUAL_BYTES ? USUAL_BYTES : 0);
  }

  /** The chunk, or null if it would have to be decoded. */
  public synchronized byte[] find(Key key) {
    byte[] chunk = recent.get(key);
    Reference<byte[]> held = chunk == null ? evicted.get(key) : null;
    allow(held == null ? 0 : limitIfNeeded);
    return held == null ? chunk : held.get();
  }

  /** The newest chunk is always kept, since it may be a whole picture and larger than the limit. */
  public synchronized void put(Key key, byte[] chunk) {
    int sharing = recent.isEmpty() ? IN_USE.incrementAndGet() : IN_USE.get();
    byte[] replaced = recent.put(key, chunk);
    bytes += cost(chunk) - (replaced == null ? 0 : cost(replaced));
    Iterator<Map.Entry<Key, byte[]>> oldest = recent.entrySet().iterator();
    while (bytes > Math.min(limit, Memory.CACHE.bytes() / Math.min(4, sharing))
        && recent.size() > 1) {
      Map.Entry<Key, byte[]> entry = oldest.next();
      bytes -= cost(entry.getValue());
      evicted.put(entry.getKey(), new WeakReference<>(entry.getValue()));
      oldest.remove();
    }
    if (evicted.size() > sweepAt) {
      evicted.values().removeIf(reference -> reference.get() == null);
      sweepAt = 2 * evicted.size() + 1024;
    }
  }

  /** In a small heap, Java's usual collector gives a large array whole regions of its own. */
  private static long cost(byte[] chunk) {
    return chunk.length < REGION / 2 ? chunk.length : (chunk.length / REGION + 1L) * REGION;
  }

  /** Finds or decodes a chunk. While another thread decodes it, this returns null or waits. */
  public byte[] load(Key key, Loader loader, boolean waits) throws IOException {
    CompletableFuture<Void> done = new CompletableFuture<>();
    while (true) {
      CompletableFuture<Void> other;
      synchronized (this) {
        byte[] chunk = find(key);
        if (chunk != null) {
          return chunk;
        }
        other = loading.putIfAbsent(key, done);
      }
      if (other == null) {
        break;
      }
      if (!waits) {
        return null;
      }
      other.join();
    }
    try {
      byte[] chunk = loader.load();
      put(key, chunk);
      return chunk;
    } finally {
      synchronized (this) {
        loading.remove(key);
      }
      done.complete(null);
    }
  }

  /** Has a decoder closed together with the cache. */
  public synchronized void closeLater(Closeable resource) {
    resources.add(resource);
  }

  @Override
  public void close() throws IOException {
    List<Closeable> open;
    synchronized (this) {
      IN_USE.addAndGet(recent.isEmpty() ? 0 : -1);
      recent.clear();
      evicted.clear();
      bytes = 0;
      open = new ArrayList<>(resources);
      resources.clear();
    }
    for (Closeable resource : open) {
      resource.close();
    }
  }
}
