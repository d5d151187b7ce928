package pantograph.benchmark;

import static org.junit.Assert.assertEquals;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Checks the results on both paths, runs every round, and writes the figures into the page that the
 * first argument names. Further arguments select rounds or jobs by name, and then the page is left
 * alone; {@code check} stops after the checks.
 */
public final class Main {
  /** Keeps freed memory mapped, as the JVM's is: a first touch can cost more than a kernel. */
  private static final Map<String, String> MALLOC =
      Map.of(
          "MALLOC_ARENA_MAX", "1", "MALLOC_MMAP_MAX_", "0", "MALLOC_TRIM_THRESHOLD_", "4000000000");

  private Main() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> words = Arrays.stream(args).skip(1).toList();
    List<Job> jobs = selected(Job.values(), words);
    List<Round> rounds = selected(Round.values(), words);
    check(jobs, rounds.contains(Round.VECTOR));
    if (words.contains("check")) {
      return;
    }
    Figures figures = new Figures();
    for (Round round : rounds) {
      launch(
          "time",
          round,
          jobs,
          (job, milliseconds) -> {
            figures.put(round, job, milliseconds);
            System.out.printf("%-15s %-17s %9.3f ms%n", round, job, milliseconds);
          });
    }
    if (words.isEmpty()) {
      Path page = Path.of(args[0]);
      Files.writeString(page, new Report(figures).insertInto(Files.readString(page)));
      System.out.println("Wrote " + page);
    }
  }

  private static void check(List<Job> jobs, boolean bothPaths)
      throws IOException, InterruptedException {
    System.out.println("Checking the results");
    Map<Job, Double> hashes = new EnumMap<>(Job.class);
    launch("check", Round.PORTABLE, jobs, hashes::put);
    if (bothPaths) {
      Map<Job, Double> vectorHashes = new EnumMap<>(Job.class);
      launch("check", Round.VECTOR, jobs, vectorHashes::put);
      assertEquals("The hashes of the two paths' results", hashes, vectorHashes);
    }
  }

  private static <E extends Enum<E>> List<E> selected(E[] all, List<String> words) {
    List<E> named = Arrays.stream(all).filter(each -> words.contains(each.name())).toList();
    return named.isEmpty() ? List.of(all) : named;
  }

  private static void launch(
      String task, Round round, List<Job> jobs, BiConsumer<Job, Double> answers)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(round.flags());
    if (task.equals("check")) {
      // The reference holds every value as a double.
      command.addAll(List.of("-Xmx5g", "-XX:-AlwaysPreTouch"));
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(RoundRunner.class.getName(), task, round.name()));
    jobs.forEach(job -> command.add(job.name()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectError(ProcessBuilder.Redirect.INHERIT).environment().putAll(MALLOC);
    Process child = builder.start();
    try (BufferedReader lines = child.inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.matches("\\w+ [\\d.E-]+")) {
          System.out.println(line);
          continue;
        }
        String[] fields = line.split(" ");
        answers.accept(Job.valueOf(fields[0]), Double.valueOf(fields[1]));
      }
    }
    if (child.waitFor() != 0) {
      throw new IllegalStateException("Could not " + task + " " + round + ".");
    }
  }
}
