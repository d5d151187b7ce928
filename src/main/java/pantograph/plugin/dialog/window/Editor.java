package pantograph.plugin.dialog.window;

import javax.swing.JComponent;
import pantograph.step.ScalingException;

/** The part of a dialog that holds its fields. */
public interface Editor {
  JComponent component();

  /** The field in which typing starts. */
  JComponent firstField();

  /** A sentence or two on what the command does. */
  String summary();

  /** The Help page, in HTML. */
  String help();

  void onChange(Runnable listener);

  /** Shows the fields anew. It is called after each check, which may find that others apply. */
  default void refresh() {}

  /** What the field that has the focus means; empty where its label says it all. */
  String hint();

  /** Marks the field that a refusal is about, and returns the refusal in the dialog's words. */
  String point(ScalingException refusal);
}
