package pantograph.batch;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import pantograph.io.Job;
import pantograph.step.syntax.Wording;

/** How far a batch has come. */
public final class BatchProgress {
  /** Among more files than this, large and small ones even out. */
  private static final int MOST_WEIGHED = 1000;

  /** Opening a file and flushing its result take about as long as so many bytes do. */
  private static final long BYTES_FOR_ANY_FILE = 50_000;

  final AtomicInteger written = new AtomicInteger();
  final AtomicInteger failed = new AtomicInteger();
  final AtomicInteger doneBefore;

  /** Files that were read as a part of another's data set. */
  final AtomicInteger parts = new AtomicInteger();

  boolean isDryRun;
  private final AtomicInteger finished = new AtomicInteger();

  /** The share that is done of each file in work. */
  private final Map<Job, Double> inWork = new ConcurrentHashMap<>();

  /** The bytes of each file, or nothing if all count alike. */
  private final Map<Job, Long> weights = new HashMap<>();

  private final long totalWeight;
  private final AtomicLong finishedWeight = new AtomicLong();
  private final int toDo;

  private final int passedOver;
  private final long start = System.nanoTime();

  BatchProgress(List<Job> jobs, int doneBefore, int passedOver) {
    if (jobs.size() <= MOST_WEIGHED
        && jobs.stream().noneMatch(job -> Files.isDirectory(job.input))) {
      jobs.forEach(job -> weights.put(job, job.input.toFile().length() + BYTES_FOR_ANY_FILE));
    }
    this.totalWeight = jobs.stream().mapToLong(this::weight).sum();
    this.toDo = jobs.size();
    this.doneBefore = new AtomicInteger(doneBefore);
    this.passedOver = passedOver;
  }

  private long weight(Job job) {
    return weights.getOrDefault(job, 1L);
  }

  void advance(Job job, double fraction) {
    inWork.put(job, fraction);
  }

  void leave(Job job) {
    inWork.remove(job);
    finished.incrementAndGet();
    finishedWeight.addAndGet(weight(job));
  }

  public int failures() {
    return failed.get();
  }

  /** Whether there was one file and nothing else, so that a summary would add nothing. */
  public boolean isSingle() {
    return toDo == 1 && doneBefore.get() + passedOver == 0 && written.get() + failed.get() <= 1;
  }

  public double fraction() {
    double begun =
        inWork.entrySet().stream().mapToDouble(job -> weight(job.getKey()) * job.getValue()).sum();
    return toDo == 0 ? 1 : Math.min(1, (finishedWeight.get() + begun) / totalWeight);
  }

  /** Such as "12 of 200 files, 3 min left", or "40%, 3 min left" for one file. */
  public String progress() {
    double done = fraction();
    String text = toDo == 1 ? (int) (100 * done) + "%" : finished + " of " + toDo + " files";
    return done == 0
        ? text
        : text + ", " + Wording.duration(seconds() / done * (1 - done)) + " left";
  }

  /** Such as "3 written, 1 failed, 2 passed over (hidden, or not an image), in 0.4 s.". */
  public String summary() {
    return written
        + (isDryRun ? " planned, " : " written, ")
        + failed
        + " failed, "
        + (doneBefore.get() == 0 ? "" : doneBefore + " done before, ")
        + (parts.get() == 0 ? "" : parts + " read as parts of other files, ")
        + (passedOver == 0 ? "" : passedOver + " passed over (hidden, or not an image), ")
        + "in "
        + Wording.duration(seconds())
        + ".";
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
