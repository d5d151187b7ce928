package pantograph.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a version offers, as subjects with a set of promises each. In text, a subject stands at the
 * start of a line, and its promises are indented below it.
 */
final class Promises {
  private static final String INDENT = "  ";
  private static final String SEPARATOR = "; ";
  private static final int LINE_LENGTH = 120;

  private final Map<String, Set<String>> bySubject = new TreeMap<>();

  static Promises parse(List<String> lines) {
    Promises promises = new Promises();
    String subject = null;
    for (String line : lines) {
      if (line.startsWith(INDENT)) {
        for (String promise : line.strip().split(SEPARATOR)) {
          promises.add(subject, promise);
        }
      } else {
        subject = line;
      }
    }
    return promises;
  }

  void add(String subject, String promise) {
    bySubject.computeIfAbsent(subject, name -> new TreeSet<>()).add(promise);
  }

  /** Those of these promises that a later version does not make. */
  List<String> brokenBy(Promises later) {
    List<String> broken = new ArrayList<>();
    bySubject.forEach(
        (subject, promises) ->
            promises.stream()
                .filter(
                    promise -> !later.bySubject.getOrDefault(subject, Set.of()).contains(promise))
                .forEach(promise -> broken.add(subject + ": " + promise)));
    return broken;
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    bySubject.forEach(
        (subject, promises) -> {
          lines.add(subject);
          for (String promise : promises) {
            int last = lines.size() - 1;
            String joined = lines.get(last) + SEPARATOR + promise;
            if (joined.startsWith(INDENT) && joined.length() <= LINE_LENGTH) {
              lines.set(last, joined);
            } else {
              lines.add(INDENT + promise);
            }
          }
        });
    return String.join("\n", lines) + "\n";
  }
}
