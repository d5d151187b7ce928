package pantograph.io;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import pantograph.step.ScalingException;

/** Exceptions as sentences for the user. */
public final class Failures {
  private static final String CUT_OFF = "The file is cut off: it ends before the image does.";

  private Failures() {}

  /** One line that ends with a full stop. */
  public static String describe(Throwable failure) {
    String text = words(failure).trim().replaceAll("\\s*\\R\\s*", " ");
    return text.matches(".*[.!?]") ? text : text + ".";
  }

  /** Why a decoder gave up. They throw all kinds of exceptions at a damaged file. */
  static ScalingException unreadable(Exception failure) {
    Throwable cause = rootOf(failure);
    if (cause instanceof ScalingException) {
      return (ScalingException) cause;
    }
    return new ScalingException(
        cause instanceof EOFException
            ? CUT_OFF
            : "The file is damaged, or of a kind that cannot be read: " + describe(cause),
        failure);
  }

  /** As {@link #describe}, for what ImageIO has wrapped in a remark of its own. */
  public static String describeCause(Throwable failure) {
    return describe(rootOf(failure));
  }

  private static Throwable rootOf(Throwable failure) {
    return failure.getCause() == null || failure instanceof ScalingException
        ? failure
        : rootOf(failure.getCause());
  }

  private static String words(Throwable failure) {
    String message = failure.getMessage();
    if (failure instanceof UncheckedIOException) {
      return words(failure.getCause());
    }
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory";
    }
    if (failure instanceof NoSuchFileException) {
      return "There is no file or folder " + message;
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission is denied for " + message;
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "The file " + message + " is in the way";
    }
    return message == null ? failure.getClass().getSimpleName() : message;
  }
}
