package pantograph.pyramid;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import pantograph.io.common.TileSink;

/**
 * Lets threads that have no section compress the tiles of those that have. Where none helps, or the
 * queue is full, a thread compresses its own.
 */
final class TileQueue {
  private final TileSink sink;
  private final int capacity;
  private final Queue<Tile> waiting = new ArrayDeque<>();
  private int producers;
  private int helpers;

  TileQueue(TileSink sink, int producers, int capacity) {
    this.sink = sink;
    this.producers = producers;
    this.capacity = capacity;
  }

  void write(Tile tile) {
    if (!offer(tile)) {
      tile.writeTo(sink);
    }
  }

  private synchronized boolean offer(Tile tile) {
    if (helpers == 0 || waiting.size() >= capacity) {
      return false;
    }
    waiting.add(tile);
    notifyAll();
    return true;
  }

  /** Each producer calls this once, also after a failure. */
  synchronized void endProducing() {
    producers--;
    notifyAll();
  }

  /** Writes the tiles of others until no more can come. */
  void help() {
    synchronized (this) {
      helpers++;
    }
    for (Tile tile = take(); tile != null; tile = take()) {
      tile.writeTo(sink);
    }
  }

  private synchronized Tile take() {
    while (waiting.isEmpty() && producers > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Scaling was cancelled.");
      }
    }
    return waiting.poll();
  }
}
