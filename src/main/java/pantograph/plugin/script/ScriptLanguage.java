package pantograph.plugin.script;

import ij.Prefs;
import ij.plugin.frame.Recorder;

/** The languages of ImageJ's recorder, and how each reaches the class Pantograph. */
public enum ScriptLanguage {
  MACRO("", "", "//"),
  JAVASCRIPT("", "Packages.pantograph.Pantograph", "//"),
  PYTHON("from pantograph import Pantograph\n", "Pantograph", "#"),
  /** BeanShell too. */
  JAVA("", "pantograph.Pantograph", "//");

  public final String importLine;
  public final String facade;
  public final String comment;

  ScriptLanguage(String importLine, String facade, String comment) {
    this.importLine = importLine;
    this.facade = facade;
    this.comment = comment;
  }

  /** The recorder tells its language only by the preference that it sets at each change. */
  public static ScriptLanguage ofRecorder() {
    if (!Recorder.scriptMode()) {
      return MACRO;
    }
    String mode = Prefs.get("recorder.mode", "");
    return mode.equals("JavaScript") ? JAVASCRIPT : mode.equals("Python") ? PYTHON : JAVA;
  }

  /**
   * The recorder's Create button deletes "new " from Python and replaces "print" in Java, also
   * inside strings. An octal escape hides these words in a title or a path.
   */
  public String protect(String literal) {
    if (this == PYTHON) {
      return literal.replace("new ", "new\\040");
    }
    return this == JAVA ? literal.replace("print", "p\\162int") : literal;
  }
}
