package pantograph.benchmark;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** {@code check|time ROUND}: answers each name of a job on standard input with a line. */
public final class RoundRunner {
  private static final TimeValue ITERATION = TimeValue.milliseconds(100);

  private RoundRunner() {}

  public static void main(String[] args) throws RunnerException, InterruptedException {
    Round round = Round.valueOf(args[1]);
    boolean checks = args[0].equals("check");
    if (checks && round == Round.VECTOR) {
      Mix.awaitVectors();
    } else if (!checks && round.jvm == Round.Jvm.MIXED) {
      Mix.run();
    }
    for (Scanner names = new Scanner(System.in); names.hasNext(); ) {
      Job job = Job.valueOf(names.next());
      System.out.println(job + " " + (checks ? hash(round, job) : milliseconds(round, job)));
    }
  }

  private static int hash(Round round, Job job) {
    ImagePlus source = job.input.draw();
    ImagePlus result = Ours.result(job, source);
    if (round == Round.PORTABLE) {
      Checks.check(job, source, result);
    }
    return Arrays.deepHashCode(result.getStack().getImageArray());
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
      // The compiler must be done before the second core is free.
      options
          .mode(Mode.AverageTime)
          .forks(0)
          .warmupIterations(round == Round.TWO_THREADS ? 20 : 0)
          .warmupTime(ITERATION)
          .measurementIterations(round == Round.SCIPY ? 3 : 10)
          .measurementTime(ITERATION);
    }
    Statistics times = new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    // Whatever else the machine does can only add time.
    return round.jvm == Round.Jvm.COLD ? times.getPercentile(50) : times.getMin();
  }
}
