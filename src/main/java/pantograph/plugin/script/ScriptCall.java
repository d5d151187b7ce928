package pantograph.plugin.script;

import ij.IJ;
import ij.ImagePlus;
import pantograph.step.ScalingException;

/**
 * A script's call of a menu command. ImageJ runs the command on the caller's thread, but passes on
 * neither its result nor what it throws, so the command leaves both here.
 */
public final class ScriptCall {
  private static final ThreadLocal<ScriptCall> RUNNING = new ThreadLocal<>();

  private ImagePlus result;
  private ScalingException refusal;

  private ScriptCall() {}

  /** Returns the last image that the command showed. {@code source} may be null. */
  public static ImagePlus run(ImagePlus source, String command, String options) {
    ScriptCall call = new ScriptCall();
    RUNNING.set(call);
    try {
      IJ.run(source, command, options);
    } finally {
      RUNNING.remove();
    }
    if (call.refusal != null) {
      throw call.refusal;
    }
    if (call.result == null) {
      throw new ScalingException(
          "'"
              + command
              + "' gave no image. Use IJ.run for commands that do not scale or open one.");
    }
    return call.result;
  }

  public static void noteResult(ImagePlus result) {
    ScriptCall call = RUNNING.get();
    if (call != null) {
      call.result = result;
    }
  }

  /** Whether a script is waiting, which will then get the refusal in place of the user. */
  public static boolean takesRefusal(ScalingException refusal) {
    ScriptCall call = RUNNING.get();
    if (call != null) {
      call.refusal = refusal;
    }
    return call != null;
  }
}
