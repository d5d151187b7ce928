package pantograph.benchmark;

import java.util.List;

/** One column of figures: who does the jobs, and in what kind of JVM. */
public enum Round {
  PORTABLE(Jvm.MIXED),
  VECTOR(Jvm.MIXED),
  IMAGEJ(Jvm.SHARED),
  LEPTONICA(Jvm.SHARED),
  OPENCV(Jvm.SHARED),
  SCIPY(Jvm.SHARED),
  COPY(Jvm.SHARED),
  ALONE(Jvm.FRESH),
  TWO_THREADS(Jvm.MIXED),
  TENFOLD(Jvm.MIXED),
  COLD(Jvm.COLD),
  VECTOR_COLD(Jvm.COLD),
  IMAGEJ_COLD(Jvm.COLD);

  enum Jvm {
    /** A new one for each job, warmed up on that job. */
    FRESH,
    /** One for all jobs. */
    SHARED,
    /** One for all jobs, after every type and step has run in it. */
    MIXED,
    /** A new one for each single call. */
    COLD
  }

  final Jvm jvm;

  Round(Jvm jvm) {
    this.jvm = jvm;
  }

  Contender contender() {
    return switch (this) {
      case IMAGEJ, IMAGEJ_COLD -> new ImageJPeer();
      case LEPTONICA -> new LeptonicaPeer();
      case OPENCV -> new OpenCvPeer();
      case SCIPY -> new SciPyPeer();
      case COPY -> new ArrayCopy();
      default -> new Ours();
    };
  }

  boolean has(Job job) {
    return contender().has(job) && (job.isTypical() || !isOtherCondition());
  }

  private boolean isOtherCondition() {
    return this == ALONE || this == TWO_THREADS || this == TENFOLD || jvm == Jvm.COLD;
  }

  boolean isVector() {
    return this == VECTOR || this == VECTOR_COLD;
  }

  List<String> flags() {
    String heap = this == TENFOLD ? "2g" : "1500m";
    String always = "-Xms" + heap + " -Xmx" + heap + " -XX:+UseG1GC -XX:+AlwaysPreTouch";
    String vector = isVector() ? " --add-modules=jdk.incubator.vector" : "";
    return List.of((always + vector + " -Djava.awt.headless=true").split(" "));
  }
}
