package pantograph.kernel.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;

/**
 * Runs the items of one job, usually boxes, on the calling thread and on others from the program's
 * one pool. It starts them in order, reports their progress, and ends them all at the first failure
 * or when the job is cancelled.
 *
 * @param <E> the checked exception that the work may throw
 */
public final class Scheduler<E extends Exception> {
  /** Also for what waits for a disk or runs beside a job. Its threads do not keep Java alive. */
  public static final Executor POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "Pantograph worker");
            thread.setDaemon(true);
            return thread;
          });

  private static final int PIXELS_BETWEEN_REPORTS = 1 << 18;
  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

  /** Does items on one thread, and so can keep readers and scratch from one to the next. */
  public interface Worker<T, E extends Exception> {
    void work(T item, Scheduler<E>.Turn turn) throws E;
  }

  /** A part of an item's work that any thread can do. */
  public interface Chore<E extends Exception> {
    void run() throws E;
  }

  private final int threads;
  private final DoublePredicate monitor;
  private final double total;
  private final DoubleAdder done = new DoubleAdder();
  private int workers;
  private int lead = Integer.MAX_VALUE;

  /** The items that have been started and are not finished, the oldest first. */
  private final Deque<Turn> turns = new ArrayDeque<>();

  private final Deque<Chore<E>> chores = new ArrayDeque<>();
  private int idle;
  private boolean finishing;
  private volatile Throwable failure;

  /** {@code monitor} hears the share of {@code total} pixels that is done, and can cancel. */
  public Scheduler(int threads, DoublePredicate monitor, double total) {
    this.threads = Math.max(1, threads);
    this.workers = this.threads;
    this.monitor = monitor;
    this.total = total;
  }

  /** For work that reports no progress. */
  public Scheduler(int threads) {
    this(threads, fraction -> true, 0);
  }

  /**
   * Bounds the memory in use: only so many threads take items while the others do chores, and at
   * most {@code newLead} items are unfinished at a time.
   */
  public Scheduler<E> limit(int newWorkers, int newLead) {
    workers = Math.max(1, Math.min(threads, newWorkers));
    lead = newLead;
    return this;
  }

  /** Returns once no thread works any more, and then throws the first failure, if any. */
  @SuppressWarnings("unchecked") // The work throws no other checked exception.
  public <T> void run(Iterable<T> items, Supplier<Worker<T, E>> newWorker) throws E {
    Iterator<T> next = items.iterator();
    Semaphore ended = new Semaphore(0);
    for (int i = 1; i < threads; i++) {
      Supplier<Worker<T, E>> own = i < workers ? newWorker : null;
      POOL.execute(
          () -> {
            serve(next, own);
            ended.release();
          });
    }
    serve(next, newWorker);
    ended.acquireUninterruptibly(threads - 1);
    if (failure instanceof Error) {
      throw (Error) failure;
    }
    if (failure != null) {
      throw (E) failure;
    }
  }

  /** {@code newWorker} is null for a thread that does only chores. */
  private <T> void serve(Iterator<T> items, Supplier<Worker<T, E>> newWorker) {
    try {
      Worker<T, E> worker = newWorker == null ? null : newWorker.get();
      for (Chore<E> next = take(items, worker); next != null; next = take(items, worker)) {
        next.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(cancelled());
    } catch (Exception | Error e) {
      fail(e);
    }
  }

  private synchronized <T> Chore<E> take(Iterator<T> items, Worker<T, E> worker)
      throws InterruptedException {
    while (failure == null && (items.hasNext() || !turns.isEmpty())) {
      if (!chores.isEmpty()) {
        return chores.remove();
      }
      if (worker != null && items.hasNext() && turns.size() < lead) {
        T item = items.next();
        Turn turn = new Turn();
        turns.add(turn);
        return () -> {
          worker.work(item, turn);
          turn.report();
          turn.endPart();
        };
      }
      idle++;
      wait();
      idle--;
    }
    return null;
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    notifyAll();
  }

  /** What any work throws when its monitor has said no. */
  public static CancellationException cancelled() {
    return new CancellationException("Scaling was cancelled.");
  }

  /** The work on one item. Only the thread that took the item calls its methods. */
  public final class Turn {
    private int openParts = 1;
    private Chore<E> last = () -> {};
    private double unreported;
    private long reportedAt = System.nanoTime();

    /** Counts pixels as done, and throws if the job is to end. It is cheap enough for each row. */
    public void advance(double pixels) {
      unreported += pixels;
      if (unreported >= PIXELS_BETWEEN_REPORTS
          || System.nanoTime() - reportedAt > NANOS_BETWEEN_REPORTS) {
        report();
      }
    }

    private void report() {
      done.add(unreported);
      unreported = 0;
      reportedAt = System.nanoTime();
      if (failure != null || !monitor.test(total == 0 ? 0 : Math.min(1, done.sum() / total))) {
        throw cancelled();
      }
    }

    /** Leaves a chore to a thread that has nothing else to do, or else does it now. */
    public void share(Chore<E> chore) throws E {
      synchronized (Scheduler.this) {
        if (chores.size() < 2 * Math.max(idle, threads - workers)) {
          openParts++;
          chores.add(
              () -> {
                chore.run();
                endPart();
              });
          Scheduler.this.notifyAll();
          return;
        }
      }
      chore.run();
    }

    /** Does a chore once this item and all before it are done, with all their chores. */
    public void inOrder(Chore<E> chore) {
      last = chore;
    }

    private void endPart() throws E {
      synchronized (Scheduler.this) {
        openParts--;
        if (finishing) {
          return;
        }
        finishing = true;
      }
      for (Turn turn = nextToFinish(false); turn != null; turn = nextToFinish(true)) {
        turn.last.run();
      }
    }
  }

  private synchronized Turn nextToFinish(boolean finishedOne) {
    if (finishedOne) {
      turns.remove();
      notifyAll();
    }
    finishing = failure == null && !turns.isEmpty() && turns.peek().openParts == 0;
    return finishing ? turns.peek() : null;
  }
}
