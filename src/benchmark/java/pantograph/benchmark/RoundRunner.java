package pantograph.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import pantograph.kernel.work.Scheduler;

/** Runs in a JVM with a round's flags: {@code check|time ROUND JOB...}. Prints a line a job. */
public final class RoundRunner {
  private static final TimeValue ITERATION = TimeValue.milliseconds(100);

  private RoundRunner() {}

  public static void main(String[] args) throws RunnerException, InterruptedException {
    Round round = Round.valueOf(args[1]);
    List<Job> jobs = Arrays.stream(args).skip(2).map(Job::valueOf).filter(round::has).toList();
    if (jobs.isEmpty()) {
      return;
    }
    if (round == Round.VECTOR) {
      Mix.awaitVectors();
    }
    if (args[0].equals("check")) {
      // No more than two at once, as the reference takes much memory.
      new Scheduler<RuntimeException>(2)
          .run(jobs, () -> (job, turn) -> System.out.println(job + " " + Checks.check(round, job)));
      return;
    }
    if (round.jvm == Round.Jvm.MIXED) {
      Mix.run();
    }
    for (Job job : jobs) {
      System.out.println(job + " " + milliseconds(round, job));
    }
  }

  private static double milliseconds(Round round, Job job) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Timed.class.getName())
            .param("round", round.name())
            .param("job", job.name())
            .timeUnit(TimeUnit.MILLISECONDS)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    // Touching a larger heap than it needs would take longer than the job's iterations.
    int heap = 200 + (round.jvm == Round.Jvm.COLD ? 2 : 7) * job.megabytes();
    options.jvmArgsAppend("-Xms" + heap + "m", "-Xmx" + heap + "m");
    if (round.jvm == Round.Jvm.COLD) {
      options.mode(Mode.SingleShotTime).forks(3).warmupIterations(0).measurementIterations(1);
    } else {
      options
          .mode(Mode.AverageTime)
          .forks(round.jvm == Round.Jvm.FRESH ? 1 : 0)
          .warmupIterations(warmUps(round))
          .warmupTime(ITERATION)
          .measurementIterations(round == Round.SCIPY ? 3 : 15)
          .measurementTime(ITERATION);
    }
    Statistics times = new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    // Whatever else the machine does can only add time.
    return round.jvm == Round.Jvm.COLD ? times.getPercentile(50) : times.getMin();
  }

  /** Native code needs no compiling, and after the mix most of ours is compiled. */
  private static int warmUps(Round round) {
    return switch (round) {
      case LEPTONICA, OPENCV, SCIPY, COPY -> 0;
      case IMAGEJ -> 1;
      case ALONE -> 12;
      case PORTABLE, VECTOR -> 7;
      // The compiler must be done before the second core is free.
      case TWO_THREADS -> 20;
      default -> 4;
    };
  }
}
