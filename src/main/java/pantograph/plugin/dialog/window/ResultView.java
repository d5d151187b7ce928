package pantograph.plugin.dialog.window;

import javax.swing.JComponent;

/** The part of a dialog that shows the result: a preview, or a table. */
public interface ResultView {
  JComponent component();

  /** The switch that goes beside the buttons, or null. */
  default JComponent control() {
    return null;
  }

  /** With null, the fields are not valid and there is nothing new to show. */
  void show(Forecast forecast);

  /** Returns once nothing reads the pictures any longer. */
  default void close() {}
}
