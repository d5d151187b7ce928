package pantograph.benchmark;

import static pantograph.benchmark.Round.ALONE;
import static pantograph.benchmark.Round.COLD;
import static pantograph.benchmark.Round.COPY;
import static pantograph.benchmark.Round.IMAGEJ;
import static pantograph.benchmark.Round.IMAGEJ_COLD;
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
    rotationsAndSplines();
    conditions();
    int start = page.indexOf(START) + START.length();
    return page.substring(0, start) + text + "\n" + page.substring(page.indexOf(END));
  }

  private void leads() {
    text.append("\n### Against the peers\n\nTimes as fast, as the geometric mean over the jobs");
    text.append(" that the peer has, and in brackets on our worst job.\n\n");
    header("Path", "ImageJ", "Leptonica", "OpenCV");
    leads("Portable", PORTABLE);
    leads("Vector API", VECTOR);
  }

  private void leads(String name, Round ours) {
    Function<Round, String> lead =
        peer ->
            number(figures.meanLead(ours, peer))
                + " ("
                + number(figures.leastLead(ours, peer))
                + ")";
    row(name, lead.apply(IMAGEJ), lead.apply(LEPTONICA), lead.apply(OPENCV));
  }

  private void times() {
    text.append("\n### Each job\n\nMilliseconds on one thread. A peer's figure is bold where it");
    text.append(" is ahead of both our paths, and in italics where it is ahead of one.\n\n");
    header("Job", "Portable", "Vector API", "ImageJ", "Leptonica", "OpenCV", "SciPy", "Array copy");
    for (Job job : Job.values()) {
      row(
          job.title(),
          time(PORTABLE, job),
          time(VECTOR, job),
          peer(IMAGEJ, job),
          peer(LEPTONICA, job),
          peer(OPENCV, job),
          peer(SCIPY, job),
          time(COPY, job));
    }
  }

  private void rotationsAndSplines() {
    text.append("\n### Rotation and splines\n\nTimes as fast, on the portable path.\n\n");
    header("Job", "ImageJ", "Leptonica", "OpenCV", "SciPy");
    for (Job job : Job.values()) {
      if (job.isRotation() || job.isSpline()) {
        Function<Round, String> lead = peer -> number(figures.lead(PORTABLE, peer, job));
        row(
            job.title(),
            lead.apply(IMAGEJ),
            lead.apply(LEPTONICA),
            lead.apply(OPENCV),
            lead.apply(SCIPY));
      }
    }
  }

  private void conditions() {
    text.append("\n### Under other conditions\n\nMilliseconds on the portable path, and factors");
    text.append(" on its time above.\n\n");
    header(
        "Job",
        "Alone in its JVM",
        "Gain from two threads",
        "Cost of ten times the pixels",
        "First call",
        "First call with the module",
        "ImageJ's first call");
    for (Job job : Stream.of(Job.values()).filter(Job::isTypical).toList()) {
      row(
          job.title(),
          time(ALONE, job),
          number(figures.lead(TWO_THREADS, PORTABLE, job)) + "×",
          number(figures.lead(PORTABLE, TENFOLD, job)) + "×",
          time(COLD, job),
          time(VECTOR_COLD, job),
          time(IMAGEJ_COLD, job));
    }
  }

  private String peer(Round peer, Job job) {
    long beaten = Stream.of(PORTABLE, VECTOR).filter(r -> figures.lead(r, peer, job) < 1).count();
    String mark = "*".repeat((int) beaten);
    return mark + time(peer, job) + mark;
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
