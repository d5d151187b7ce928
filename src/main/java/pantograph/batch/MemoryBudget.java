package pantograph.batch;

import java.util.concurrent.Semaphore;

/** The memory that the files in work may take together. One that needs more runs alone. */
final class MemoryBudget {
  private static final double MEGABYTE = 1 << 20;

  private final int megabytes;
  private final Semaphore free;

  /** Thrown where a share cannot grow now. Waiting while holding one could wait for ever. */
  static final class Crowded extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** One file's part of the budget. */
  final class Share implements AutoCloseable {
    private int held;

    /** Makes the share this large. Only an empty share waits for that. */
    void require(double bytes) {
      int wanted = (int) Math.min(megabytes, Math.ceil(bytes / MEGABYTE));
      if (held == 0) {
        free.acquireUninterruptibly(wanted);
      } else if (wanted > held && !free.tryAcquire(wanted - held)) {
        throw new Crowded();
      }
      held = Math.max(held, wanted);
    }

    boolean isAll() {
      return held == megabytes;
    }

    @Override
    public void close() {
      free.release(held);
    }
  }

  MemoryBudget(double bytes) {
    megabytes = (int) Math.max(1, bytes / MEGABYTE);
    free = new Semaphore(megabytes, true);
  }

  /** Half of the free heap; the rest is room for the garbage collector. */
  static MemoryBudget ofHeap() {
    Runtime runtime = Runtime.getRuntime();
    return new MemoryBudget(
        0.5 * (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory()));
  }

  Share share() {
    return new Share();
  }
}
