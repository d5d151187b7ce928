package pantograph.benchmark;

/** One column of figures: who does the jobs, and in what kind of JVM. */
public enum Round {
  JAVA_8(Jvm.MIXED),
  PORTABLE(Jvm.MIXED),
  VECTOR(Jvm.SHARED),
  IMAGEJ_8(Jvm.SHARED),
  IMAGEJ(Jvm.SHARED),
  LEPTONICA(Jvm.SHARED),
  OPENCV(Jvm.SHARED),
  SCIPY(Jvm.SHARED),
  COPY(Jvm.SHARED),
  TWO_THREADS(Jvm.MIXED),
  TENFOLD(Jvm.MIXED),
  COLD(Jvm.COLD),
  VECTOR_COLD(Jvm.COLD),
  IMAGEJ_COLD(Jvm.COLD);

  enum Jvm {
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
    switch (this) {
      case IMAGEJ_8:
      case IMAGEJ:
      case IMAGEJ_COLD:
        return new ImageJPeer();

      case LEPTONICA:
        return new LeptonicaPeer();

      case OPENCV:
        return new OpenCvPeer();

      case SCIPY:
        return new SciPyPeer();

      case COPY:
        return new ArrayCopy();

      default:
        return new Ours();
    }
  }

  boolean has(Job job) {
    return contender().has(job) && (job.isTypical() || !isOtherCondition());
  }

  private boolean isOtherCondition() {
    return this == TWO_THREADS || this == TENFOLD || jvm == Jvm.COLD;
  }

  boolean isVector() {
    return this == VECTOR || this == VECTOR_COLD;
  }

  boolean isJava8() {
    return this == JAVA_8 || this == IMAGEJ_8;
  }
}
