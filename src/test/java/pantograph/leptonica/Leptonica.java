package pantograph.leptonica;

import static org.bytedeco.leptonica.global.leptonica.L_SEVERITY_NONE;
import static org.bytedeco.leptonica.global.leptonica.pixDestroy;
import static org.bytedeco.leptonica.global.leptonica.setMsgSeverity;

import ij.process.ImageProcessor;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bytedeco.leptonica.PIX;
import pantograph.testing.OtherPrograms;

/** The real Leptonica, as an oracle. {@link Pixes} converts the images. */
public final class Leptonica {
  private static final Optional<LinkageError> FAILURE = load();

  private Leptonica() {}

  public static boolean isAvailable() {
    return FAILURE.isEmpty();
  }

  /** Skips or fails the calling test, and says why, where no binary loads. */
  public static void assumeAvailable() {
    if (!isAvailable()) {
      String name = "a Leptonica binary that loads on this platform (" + FAILURE.get() + ")";
      System.err.println("Missing: " + name);
      OtherPrograms.require(false, name);
    }
  }

  /** Calls a function and frees its source and result. Empty where Leptonica refuses. */
  public static Optional<ImageProcessor> call(PIX source, UnaryOperator<PIX> function) {
    PIX result = function.apply(source);
    try {
      return Optional.ofNullable(result).map(Pixes::toProcessor);
    } finally {
      if (result != null) {
        pixDestroy(result);
      }
      pixDestroy(source);
    }
  }

  private static Optional<LinkageError> load() {
    try {
      setMsgSeverity(L_SEVERITY_NONE);
      return Optional.empty();
    } catch (LinkageError e) {
      return Optional.of(e);
    }
  }
}
