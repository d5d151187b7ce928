package pantograph.io.common;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import pantograph.step.ScalingException;

/** What can go wrong with a file, as typed refusals in our own words. */
public final class Failures {
  private static final String WAY_OUT = " Copy or export the file again.";

  /** The way out of a refusal or a warning that Bio-Formats would spare. */
  public static final String ADD_BIO_FORMATS =
      "To add Bio-Formats, give --bioformats or PANTOGRAPH_BIOFORMATS the path of bioformats_package.jar or of Fiji's folder; in ImageJ, put that jar into the plugins folder.";

  private Failures() {}

  /** {@code detail} completes "The file is damaged: ", as in "a checksum is wrong". */
  public static ScalingException damaged(String detail) {
    return damaged("The file is damaged: " + detail + ".", null);
  }

  private static ScalingException damaged(String sentence, Throwable cause) {
    return new ScalingException(ScalingException.Kind.DAMAGED, null, sentence + WAY_OUT, cause);
  }

  /** The refusal for whatever a decoder has thrown. Libraries throw all kinds at a damaged file. */
  public static ScalingException unreadable(Exception failure) {
    Throwable cause = rootOf(failure);
    if (cause instanceof ScalingException) {
      return (ScalingException) cause;
    }
    if (cause instanceof CancellationException) {
      throw (CancellationException) cause;
    }
    if (cause instanceof OutOfMemoryError) {
      throw (OutOfMemoryError) cause;
    }
    if (cause instanceof FileSystemException
        || cause instanceof java.nio.channels.ClosedChannelException) {
      return new ScalingException(describe(cause), failure);
    }
    return damaged(
        cause instanceof EOFException
            ? "The file is cut off: it ends before the image does."
            : "The file is damaged: its content breaks the rules of its format.",
        failure);
  }

  /**
   * The refusal of a file that Bio-Formats may read right. It gets the file where it is present.
   */
  public static ScalingException forBioFormats(String sentence) {
    return new ScalingException(
        ScalingException.Kind.UNSUPPORTED, FileKey.BIOFORMATS.name(), sentence, null);
  }

  public static boolean isForBioFormats(ScalingException refusal) {
    return refusal.kind() == ScalingException.Kind.UNSUPPORTED
        && FileKey.BIOFORMATS.name().equals(refusal.key());
  }

  /** The refusal of a result that a format cannot hold, such as "transparency". */
  public static ScalingException cannotHold(String format, String what, String wayOut) {
    return ScalingException.unsupported(format + " cannot hold " + what + ": " + wayOut + ".");
  }

  /** Any failure as one line that ends with a full stop. */
  public static String describe(Throwable failure) {
    String text = words(rootOf(failure)).trim().replaceAll("\\s*\\R\\s*", " ");
    return text.matches(".*[.!?]") ? text : text + ".";
  }

  private static Throwable rootOf(Throwable failure) {
    return failure.getCause() == null || failure instanceof ScalingException
        ? failure
        : rootOf(failure.getCause());
  }

  /** The message of another IOException is the system's own, such as "No space left on device". */
  private static String words(Throwable failure) {
    String message = failure.getMessage();
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory. " + Limits.MORE_HEAP;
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
    if (failure instanceof java.nio.channels.ClosedChannelException) {
      return "The file was closed while it was in use: open it again";
    }
    return message == null ? "It failed for an unknown reason" : message;
  }
}
