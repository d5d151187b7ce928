package pantograph.step;

/** A request that cannot be carried out. The message is a sentence for the user. */
public final class ScalingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why a request was refused. Later releases may add kinds. */
  public enum Kind {
    /** A key or an option is unknown, has a wrong value, or does not apply to the image. */
    WRONG_KEY,
    /** The image or the result is past a fixed limit. */
    TOO_LARGE,
    /** The work needs more memory than is free, and may succeed with more. */
    OUT_OF_MEMORY,
    /** The image or file is sound, but has a feature that cannot be read, scaled or written. */
    UNSUPPORTED,
    /** The file is cut off or breaks the rules of its format. */
    DAMAGED,
    /** Any other cause, such as a missing image or a full disk. */
    OTHER
  }

  private final Kind kind;
  private final String key;

  public ScalingException(String message) {
    this(Kind.OTHER, null, message, null);
  }

  /** Where the cause is a refusal too, this one takes over its kind and its key. */
  public ScalingException(String message, Throwable cause) {
    this(
        cause instanceof ScalingException ? ((ScalingException) cause).kind : Kind.OTHER,
        cause instanceof ScalingException ? ((ScalingException) cause).key : null,
        message,
        cause);
  }

  /** Internal. */
  public ScalingException(Kind kind, String key, String message, Throwable cause) {
    super(message, cause);
    this.kind = kind;
    this.key = key;
  }

  /** Internal. */
  public static ScalingException wrongKey(String key, String message) {
    return new ScalingException(Kind.WRONG_KEY, key, message, null);
  }

  /** Internal. */
  public static ScalingException tooLarge(String message) {
    return new ScalingException(Kind.TOO_LARGE, null, message, null);
  }

  /** Internal. */
  public static ScalingException outOfMemory(String message) {
    return new ScalingException(Kind.OUT_OF_MEMORY, null, message, null);
  }

  /** Internal. */
  public static ScalingException unsupported(String message) {
    return new ScalingException(Kind.UNSUPPORTED, null, message, null);
  }

  public Kind kind() {
    return kind;
  }

  /** The name of the key that the refusal is about, or null if it is about none. */
  public String key() {
    return key;
  }
}
