package pantograph.benchmark;

import static pantograph.benchmark.Round.COLD;
import static pantograph.benchmark.Round.COPY;
import static pantograph.benchmark.Round.IMAGEJ;
import static pantograph.benchmark.Round.IMAGEJ_COLD;
import static pantograph.benchmark.Round.LEPTONICA;
import static pantograph.benchmark.Round.OPENCV;
import static pantograph.benchmark.Round.PORTABLE;
import static pantograph.benchmark.Round.PORTABLE_MIXED;
import static pantograph.benchmark.Round.TENFOLD;
import static pantograph.benchmark.Round.TWO_THREADS;
import static pantograph.benchmark.Round.VECTOR;
import static pantograph.benchmark.Round.VECTOR_MIXED;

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
    text.append("\n## Against the peers\n\nTimes as fast, as the geometric mean over the jobs");
    text.append(" that the peer has, and in brackets on our worst job.\n\n");
    header("Path", "ImageJ", "Leptonica", "OpenCV", "Light, as a multiple of the frame's time");
    leads("Portable", PORTABLE);
    leads("Portable, after a mix of work", PORTABLE_MIXED);
    leads("Vector API", VECTOR);
    leads("Vector API, after a mix of work", VECTOR_MIXED);
  }

  private void leads(String name, Round ours) {
    Function<Round, String> lead =
        peer ->
            number(figures.meanLead(ours, peer))
                + " ("
                + number(figures.leastLead(ours, peer))
                + ")";
    double light = figures.time(ours, Job.FRAME_LIGHT) / figures.time(ours, Job.FRAME_BY_2);
    row(name, lead.apply(IMAGEJ), lead.apply(LEPTONICA), lead.apply(OPENCV), number(light));
  }

  private void times() {
    text.append("\n## Each job\n\nMilliseconds on one thread. A peer's figure is bold where it");
    text.append(" is ahead of both our paths, and in italics where it is ahead of one.\n\n");
    header("Job", "Portable", "Vector API", "ImageJ", "Leptonica", "OpenCV", "Array copy");
    for (Job job : Job.values()) {
      row(
          job.title(),
          time(PORTABLE, job),
          time(VECTOR, job),
          peer(IMAGEJ, job),
          peer(LEPTONICA, job),
          peer(OPENCV, job),
          time(COPY, job));
    }
  }

  private void conditions() {
    text.append("\n## Under other conditions\n\nMilliseconds, and factors on the portable path's");
    text.append(" time after the mix.\n\n");
    header(
        "Job",
        "Portable, after the mix",
        "Vector API, after the mix",
        "Gain from two threads",
        "Cost of ten times the pixels",
        "First call",
        "ImageJ's first call");
    for (Job job : Job.values()) {
      row(
          job.title(),
          time(PORTABLE_MIXED, job),
          time(VECTOR_MIXED, job),
          number(figures.lead(TWO_THREADS, PORTABLE_MIXED, job)) + "×",
          number(figures.lead(PORTABLE_MIXED, TENFOLD, job)) + "×",
          time(COLD, job),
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
