package pantograph.io.bioformats;

import java.io.Closeable;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import pantograph.io.common.Failures;

/** The readers of one file. Each parses it anew, so another is opened only when all are busy. */
final class ReaderPool implements Closeable {
  private static final int MOST = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final Semaphore turns = new Semaphore(MOST);
  private final Deque<BioFormatsReader> idle = new ArrayDeque<>();
  private final Supplier<BioFormatsReader> opener;
  private boolean closed;

  ReaderPool(BioFormatsReader first, Supplier<BioFormatsReader> opener) {
    this.opener = opener;
    idle.add(first);
  }

  /** Lends a reader that is at this series and level. */
  <T> T with(int series, int level, Function<BioFormatsReader, T> work) {
    turns.acquireUninterruptibly();
    BioFormatsReader reader = null;
    try {
      reader = take();
      reader = reader != null ? reader : opener.get();
      return work.apply(reader.select(series, level));
    } finally {
      if (reader != null) {
        giveBack(reader);
      }
      turns.release();
    }
  }

  private synchronized BioFormatsReader take() {
    if (closed) {
      throw Failures.unreadable(new ClosedChannelException());
    }
    return idle.poll();
  }

  private synchronized void giveBack(BioFormatsReader reader) {
    if (closed) {
      reader.close();
    } else {
      idle.push(reader);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    idle.forEach(BioFormatsReader::close);
    idle.clear();
  }
}
