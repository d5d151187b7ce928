package pantograph.kernel.work;

/** The budget for Java's heap: the part of it that each use may take. */
public enum Memory {
  /** Decoded chunks that wait to be read again, of all open files together. */
  CACHE(4),
  /** What readers hold of their source while they are at a row. */
  READERS(3),
  /** The unfinished chunks of results. */
  RESULTS(3),
  /** The scratch of one reader. */
  SCRATCH(64);

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** The share of the heap that never counts as free, so that ImageJ can go on. */
  private static final double RESERVE = 0.05;

  private final int divisor;

  Memory(int divisor) {
    this.divisor = divisor;
  }

  public long bytes() {
    return HEAP / divisor;
  }

  /** For a job that has only some of the processors, and so has other jobs beside it. */
  public double bytesFor(int threads) {
    return bytes() * Math.min(1, (double) threads / Runtime.getRuntime().availableProcessors());
  }

  public static long heap() {
    return HEAP;
  }

  public static double free() {
    Runtime runtime = Runtime.getRuntime();
    return Math.max(0, HEAP * (1 - RESERVE) - (runtime.totalMemory() - runtime.freeMemory()));
  }
}
