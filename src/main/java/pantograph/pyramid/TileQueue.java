package pantograph.pyramid;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Lets threads that have no section compress the tiles of those that have. Where none helps, or the
 * queue is full, a thread compresses its own.
 */
final class TileQueue {
  private final Consumer<Tile> store;
  private final int capacity;
  private final Queue<Tile> waiting = new ArrayDeque<>();
  private int producers;
  private int helpers;

  TileQueue(Consumer<Tile> store, int producers, int capacity) {
    this.store = store;
    this.producers = producers;
    this.capacity = capacity;
  }

  void write(Tile tile) {
    if (!offer(tile)) {
      store.accept(tile);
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
      store.accept(tile);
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
