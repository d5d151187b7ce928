package pantograph.plugin;

import ij.IJ;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.StringJoiner;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.plugin.script.ScriptLanguage;
import pantograph.step.syntax.Options;

/**
 * Writes a command to ImageJ's recorder. The recorder's own way escapes nothing, so that a quote or
 * a backslash in a title would break the macro.
 */
public final class Recording {
  private static final int NEW_WINDOW_WAIT_MS = 2000;
  private static final int OLD_WINDOW_WAIT_MS = 200;
  private static final int STEADY_MS = 50;
  private static final int POLL_MS = 10;

  /** What a command does with images, which a script keeps in the variable {@code imp}. */
  public enum Kind {
    SCALES_IMAGE,
    /** It takes an image and gives none. */
    READS_IMAGE,
    OPENS_IMAGE,
    NO_IMAGE
  }

  private Recording() {}

  /** Call it last, after success. Does nothing unless ImageJ is recording this command. */
  public static void record(String command, String options, Kind kind) {
    recordAs(command, command, options, kind);
  }

  /** For a {@code running} command that stands for another, which is recorded in its place. */
  public static void recordAs(String running, String command, String options, Kind kind) {
    if (isOn() && running.equals(Recorder.getCommand())) {
      if (kind == Kind.SCALES_IMAGE || kind == Kind.OPENS_IMAGE) {
        awaitActivation(NEW_WINDOW_WAIT_MS);
      }
      Recorder.recordString(text(command, options, kind, ScriptLanguage.ofRecorder()));
      Recorder.disableCommandRecording();
    }
  }

  /** For a command that failed or was cancelled. */
  static void discard() {
    if (isOn() && Recorder.getCommand() != null) {
      awaitActivation(OLD_WINDOW_WAIT_MS);
      Recorder.disableCommandRecording();
    }
  }

  /** Loading the recorder's class is not safe with no display. */
  private static boolean isOn() {
    return !GraphicsEnvironment.isHeadless() && Recorder.record;
  }

  /** A script gets the result from the call, because IJ.run leaves the source as current image. */
  static String text(String command, String options, Kind kind, ScriptLanguage language) {
    String literal = language.protect(Recorder.fixString(ascii(options)));
    String arguments = "\"" + command + "\", \"" + literal + "\");";
    if (language == ScriptLanguage.MACRO) {
      return "run(" + arguments + "\n";
    }
    if (kind == Kind.NO_IMAGE || kind == Kind.READS_IMAGE) {
      return "IJ.run(" + (kind == Kind.NO_IMAGE ? "" : "imp, ") + arguments + "\n";
    }
    String call = language.importLine + "imp = " + language.facade + ".run(";
    // Unless the text mentions IJ.openImage, Create begins it with a demand for an open image.
    return kind == Kind.SCALES_IMAGE
        ? call + "imp, " + arguments + "\n"
        : call + arguments + " " + language.comment + " in place of IJ.openImage\n";
  }

  /** ImageJ reads a macro file as Latin-1 or as UTF-8, depending on how it is run. */
  private static String ascii(String options) {
    StringJoiner text = new StringJoiner(" ");
    for (Options option = new Options(options, null); option.next(); ) {
      String value = option.value();
      text.add(option.name() + (value == null ? "" : "=" + Options.quoteAsAscii(value)));
    }
    return text.toString();
  }

  /** A window that comes to the front after its command is recorded with its title unescaped. */
  private static void awaitActivation(int milliseconds) {
    Window window = WindowManager.getCurrentWindow();
    if (window == null || EventQueue.isDispatchThread() || IJ.isMacro()) {
      return;
    }
    // The focus can bounce, between the source and the result.
    int steady = 0;
    for (int waited = 0; waited < milliseconds && steady < STEADY_MS; waited += POLL_MS) {
      IJ.wait(POLL_MS);
      steady = Widgets.onEventThread(window::isActive) ? steady + POLL_MS : 0;
    }
  }
}
