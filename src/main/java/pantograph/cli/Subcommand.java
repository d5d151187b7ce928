package pantograph.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import pantograph.step.ScalingException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command, which returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Does something whose refusal means that the call was wrong. */
  <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (ScalingException e) {
      throw wrongCall(e);
    }
  }

  ParameterException wrongCall(ScalingException refusal) {
    return new ParameterException(spec.commandLine(), refusal.getMessage(), refusal);
  }
}
