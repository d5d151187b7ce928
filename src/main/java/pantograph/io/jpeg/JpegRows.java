package pantograph.io.jpeg;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import pantograph.io.read.TopDownImage;
import pantograph.kernel.work.Scheduler;

/**
 * The rows of a JPEG of one scan, as they are asked for. Java's decoder cannot pause, so it runs on
 * a thread of its own, which waits when it is two pieces ahead.
 */
final class JpegRows implements TopDownImage.RowDecoder {
  private static final int PIECE_BYTES = 1 << 18;
  private static final int PIECES = 2;

  /** Runs a decoder to its end. */
  interface Decoding {
    void run(JpegCodec.RowTaker taker) throws IOException;
  }

  private final int stride;
  private final int height;
  private final int rowsPerPiece;

  /** A ring of rows. The decoder fills those from {@link #decoded} on without the lock. */
  private final byte[] ring;

  private final int ringRows;
  private int decoded;
  private int taken;
  private boolean closed;
  private Throwable failure;

  JpegRows(int stride, int height, Decoding decoding) {
    this.stride = stride;
    this.height = height;
    this.rowsPerPiece = Math.max(1, PIECE_BYTES / stride);
    this.ringRows = Math.min(height, PIECES * rowsPerPiece);
    this.ring = new byte[ringRows * stride];
    Scheduler.POOL.execute(() -> run(decoding));
  }

  /** The last piece is handed over only when the decoder has found the end to be sound. */
  private void run(Decoding decoding) {
    try {
      decoding.run(
          (y, row, offset) -> {
            if (y % rowsPerPiece == 0) {
              publish(y);
            }
            System.arraycopy(row, offset, ring, y % ringRows * stride, stride);
          });
      publish(height);
    } catch (IOException | RuntimeException | Error e) {
      synchronized (this) {
        failure = e;
        notifyAll();
      }
    }
  }

  /** Hands rows over, and waits until the ring has room for the next piece. */
  private synchronized void publish(int rows) {
    decoded = rows;
    notifyAll();
    while (!closed && Math.min(height, rows + rowsPerPiece) - taken > ringRows) {
      await();
    }
    if (closed) {
      throw new CancellationException();
    }
  }

  @Override
  public void decode(byte[] into, int rows) throws IOException {
    for (int done = 0; done < rows; ) {
      int first = taken % ringRows;
      int count = Math.min(awaitRows(), Math.min(rows - done, ringRows - first));
      System.arraycopy(ring, first * stride, into, done * stride, count * stride);
      done += count;
      synchronized (this) {
        taken += count;
        notifyAll();
      }
    }
  }

  private synchronized int awaitRows() throws IOException {
    while (decoded == taken && failure == null) {
      await();
    }
    if (failure != null) {
      throw new IOException(failure);
    }
    return decoded - taken;
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized void await() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Scheduler.cancelled();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
