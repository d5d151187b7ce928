package pantograph.benchmark;

import static pantograph.benchmark.Round.COLD;
import static pantograph.benchmark.Round.COPY;
import static pantograph.benchmark.Round.IMAGEJ;
import static pantograph.benchmark.Round.IMAGEJ_8;
import static pantograph.benchmark.Round.IMAGEJ_COLD;
import static pantograph.benchmark.Round.JAVA_8;
import static pantograph.benchmark.Round.LEPTONICA;
import static pantograph.benchmark.Round.OPENCV;
import static pantograph.benchmark.Round.PORTABLE;
import static pantograph.benchmark.Round.SCIPY;
import static pantograph.benchmark.Round.TENFOLD;
import static pantograph.benchmark.Round.TWO_THREADS;
import static pantograph.benchmark.Round.VECTOR;
import static pantograph.benchmark.Round.VECTOR_COLD;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures as Markdown. */
final class Report {
  private static final String START = "<!-- The benchmark writes from here -->\n";
  private static final String END = "<!-- to here. -->\n";

  private final Figures figures;
  private final StringBuilder text = new StringBuilder();

  Report(Figures figures) {
    this.figures = figures;
  }

  String insertInto(String page) throws IOException {
    String jvm = System.getProperty("java.vm.name") + " " + System.getProperty("java.version");
    int cores = Runtime.getRuntime().availableProcessors();
    text.append("\nMeasured on %s, %d cores, with %s.\n".formatted(processor(), cores, jvm));
    leads();
    times();
    conditions();
    int start = page.indexOf(START) + START.length();
    return page.substring(0, start) + text + "\n" + page.substring(page.indexOf(END));
  }

  private void leads() {
    text.append("\n### Against the peers\n\nTimes as fast, as the geometric mean over the jobs");
    text.append(" that the peer has, and in brackets on our worst job.\n\n");
    header("Path", "ImageJ", "Leptonica", "OpenCV");
    leads("Java 8", JAVA_8, IMAGEJ_8);
    leads("Java 17", PORTABLE, IMAGEJ);
    leads("Java 17 with the Vector API", VECTOR, IMAGEJ);
  }

  private void leads(String name, Round ours, Round imageJ) {
    Function<Round, String> lead =
        peer ->
            number(figures.meanLead(ours, peer))
                + " ("
                + number(figures.leastLead(ours, peer))
                + ")";
    row(name, lead.apply(imageJ), lead.apply(LEPTONICA), lead.apply(OPENCV));
  }

  private void times() {
    text.append("\n### Each job\n\nMilliseconds on one thread. ImageJ is on Java 17.\n\n");
    header(
        "Job",
        "Java 8",
        "Java 17",
        "Vector API",
        "ImageJ",
        "Leptonica",
        "OpenCV",
        "SciPy",
        "Array copy");
    for (Job job : Job.values()) {
      row(
          job.title(),
          time(JAVA_8, job),
          time(PORTABLE, job),
          time(VECTOR, job),
          time(IMAGEJ, job),
          time(LEPTONICA, job),
          time(OPENCV, job),
          time(SCIPY, job),
          time(COPY, job));
    }
  }

  private void conditions() {
    text.append("\n### Under other conditions\n\nMilliseconds on the portable path, and factors");
    text.append(" on its time above.\n\n");
    header(
        "Job",
        "Gain from two threads",
        "Cost of ten times the pixels",
        "First call",
        "First call with the module",
        "ImageJ's first call");
    for (Job job : Stream.of(Job.values()).filter(Job::isTypical).toList()) {
      row(
          job.title(),
          number(figures.lead(TWO_THREADS, PORTABLE, job)) + "×",
          number(figures.lead(PORTABLE, TENFOLD, job)) + "×",
          time(COLD, job),
          time(VECTOR_COLD, job),
          time(IMAGEJ_COLD, job));
    }
  }

  private String time(Round round, Job job) {
    return number(figures.time(round, job));
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }

  private void header(String... titles) {
    row(titles);
    text.append("|---|").append("--:|".repeat(titles.length - 1)).append('\n');
  }

  private void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    String vectors = lines.stream().anyMatch(line -> line.contains("avx512f")) ? " (AVX-512)" : "";
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip() + vectors)
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
