package pantograph.batch;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import pantograph.step.syntax.Wording;

/** How far a batch has come. */
public final class BatchProgress {
  final AtomicInteger written = new AtomicInteger();
  final AtomicInteger failed = new AtomicInteger();

  /** The share that is done of each file in work. */
  private final Map<Job, Double> inWork = new ConcurrentHashMap<>();

  private final int toDo;
  private final int doneBefore;
  private final int passedOver;
  private final long start = System.nanoTime();

  BatchProgress(int toDo, int doneBefore, int passedOver) {
    this.toDo = toDo;
    this.doneBefore = doneBefore;
    this.passedOver = passedOver;
  }

  void advance(Job job, double fraction) {
    inWork.put(job, fraction);
  }

  void leave(Job job) {
    inWork.remove(job);
  }

  public int failures() {
    return failed.get();
  }

  /** Whether there was one file and nothing else, so that a summary would add nothing. */
  public boolean isSingle() {
    return toDo == 1 && doneBefore + passedOver == 0;
  }

  public double fraction() {
    double parts = inWork.values().stream().mapToDouble(Double::doubleValue).sum();
    return toDo == 0 ? 1 : Math.min(1, (finished() + parts) / toDo);
  }

  /** Such as "12 of 200 files, 3 min left", or "40%, 3 min left" for one file. */
  public String progress() {
    double done = fraction();
    String text = toDo == 1 ? (int) (100 * done) + "%" : finished() + " of " + toDo + " files";
    return done == 0
        ? text
        : text + ", " + Wording.duration(seconds() / done * (1 - done)) + " left";
  }

  /** Such as "3 written, 1 failed, 2 passed over (hidden, or not an image), in 0.4 s.". */
  public String summary() {
    return written
        + " written, "
        + failed
        + " failed, "
        + (doneBefore == 0 ? "" : doneBefore + " done before, ")
        + (passedOver == 0 ? "" : passedOver + " passed over (hidden, or not an image), ")
        + "in "
        + Wording.duration(seconds())
        + ".";
  }

  private int finished() {
    return written.get() + failed.get();
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
