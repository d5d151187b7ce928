package pantograph.step;

/** A request that cannot be carried out. The message is a sentence for the user. */
public final class ScalingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ScalingException(String message) {
    super(message);
  }

  public ScalingException(String message, Throwable cause) {
    super(message, cause);
  }
}
