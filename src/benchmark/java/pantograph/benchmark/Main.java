package pantograph.benchmark;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Checks the results on all paths, runs every round, and writes the figures into the page that the
 * first argument names. Further arguments select rounds or jobs by name, and then the page is left
 * alone; {@code check} stops after the checks.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    List<String> words = Arrays.stream(args).skip(1).toList();
    List<Job> jobs = selected(Job.values(), words);
    List<Round> rounds = selected(Round.values(), words);
    check(jobs, rounds);
    if (words.contains("check")) {
      return;
    }
    Figures figures = new Figures();
    Map<Round, RoundProcess> processes = new EnumMap<>(Round.class);
    try {
      // The rounds take turns at each job, so that a busy minute of the machine slows them alike.
      for (Job job : jobs) {
        for (Round round : rounds) {
          if (round.has(job)) {
            double milliseconds =
                processes.computeIfAbsent(round, key -> new RoundProcess("time", key)).ask(job);
            figures.put(round, job, milliseconds);
            System.out.printf("%-17s %-15s %9.3f ms%n", job, round, milliseconds);
          }
        }
      }
    } finally {
      processes.values().forEach(RoundProcess::close);
    }
    if (words.isEmpty()) {
      Path page = Path.of(args[0]);
      Files.writeString(page, new Report(figures).insertInto(Files.readString(page)));
      System.out.println("Wrote " + page);
    }
  }

  /** The portable path is checked, and the others must give the same hashes. */
  private static void check(List<Job> jobs, List<Round> rounds) {
    System.out.println("Checking the results");
    Map<Job, Double> hashes = new EnumMap<>(Job.class);
    for (Round round : List.of(Round.PORTABLE, Round.VECTOR, Round.JAVA_8)) {
      if (round == Round.PORTABLE || rounds.contains(round)) {
        try (RoundProcess process = new RoundProcess("check", round)) {
          for (Job job : jobs) {
            Double hash = process.ask(job);
            assertEquals(job + " in " + round, hashes.computeIfAbsent(job, first -> hash), hash);
          }
        }
      }
    }
  }

  private static <E extends Enum<E>> List<E> selected(E[] all, List<String> words) {
    List<E> named = Arrays.stream(all).filter(each -> words.contains(each.name())).toList();
    return named.isEmpty() ? List.of(all) : named;
  }
}
