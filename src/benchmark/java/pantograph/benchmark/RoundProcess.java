package pantograph.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The JVM of a round, which runs {@link RoundRunner}. It is suspended between its jobs, so it has
 * no pause in which to compile, and takes no time from the others.
 */
final class RoundProcess implements AutoCloseable {
  /** Keeps freed memory mapped, as the JVM's is: a first touch can cost more than a kernel. */
  private static final Map<String, String> MALLOC =
      Map.of(
          "MALLOC_ARENA_MAX", "1", "MALLOC_MMAP_MAX_", "0", "MALLOC_TRIM_THRESHOLD_", "4000000000");

  private static final Path JUDGES =
      Path.of(
          System.getProperty(
              "pantograph.judges", System.getProperty("user.home") + "/.cache/pantograph/judges"));

  private final Round round;
  private final Process process;

  RoundProcess(String task, Round round) {
    Path home =
        round.isJava8() ? JUDGES.resolve("java8") : Path.of(System.getProperty("java.home"));
    // The reference holds every value as a double.
    String heap =
        task.equals("check")
            ? "-Xmx5g"
            : round == Round.TENFOLD ? "-Xms2g -Xmx2g" : "-Xms800m -Xmx800m";
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
    command.addAll(List.of((heap + " -XX:+AlwaysPreTouch -Djava.awt.headless=true").split(" ")));
    if (round.isVector()) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "-Djmh.ignoreLock=true"));
    command.addAll(List.of(RoundRunner.class.getName(), task, round.name()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectError(ProcessBuilder.Redirect.INHERIT).environment().putAll(MALLOC);
    this.round = round;
    try {
      this.process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The job's milliseconds, or the hash of its result. */
  double ask(Job job) {
    try {
      signal("CONT");
      new PrintWriter(process.outputWriter(), true).println(job);
      BufferedReader lines = process.inputReader();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(job + " ")) {
          signal("STOP");
          return Double.parseDouble(line.split(" ")[1]);
        }
        System.out.println(line);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new IllegalStateException(round + " failed at " + job + ".");
  }

  private void signal(String name) throws IOException {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().onExit().join();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
