package pantograph.benchmark;

import ij.Prefs;
import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark: a contender does a job. */
@State(Scope.Benchmark)
public class Timed {
  @Param public Round round;
  @Param public Job job;

  private IntSupplier call;

  @Setup
  public void prepare() {
    Prefs.setThreads(round == Round.TWO_THREADS ? 2 : 1);
    Input input = round == Round.TENFOLD ? job.input.tenfold() : job.input;
    call = round.contender().prepare(job, input.draw());
  }

  @Benchmark
  public int scale() {
    return call.getAsInt();
  }
}
