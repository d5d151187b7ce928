package pantograph.warning;

/** A sentence for the user, with a kind by which a program can decide. */
public final class Warning {
  /** What a warning is about. Later releases may add kinds. */
  public enum Kind {
    /** A part of the source or of its metadata is not read, or has no place in the result. */
    LEFT_OUT,
    /** The source does not say something, or says it unclearly, and it has been assumed. */
    ASSUMED,
    /** Values that may have to stay exact, such as labels, are mixed or rounded. */
    VALUES_CHANGED,
    /** The result will be right, but costly to store or to use. */
    COSTLY
  }

  private final Kind kind;
  private final String message;

  /** Internal. */
  public Warning(Kind kind, String message) {
    this.kind = kind;
    this.message = message;
  }

  public Kind kind() {
    return kind;
  }

  public String message() {
    return message;
  }

  /** The message. */
  @Override
  public String toString() {
    return message;
  }
}
