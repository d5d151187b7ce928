package pantograph.plugin.dialog;

import java.util.List;
import javax.swing.JComponent;
import pantograph.step.Step;

/** The part of a dialog in which steps are put together. */
interface Editor {
  JComponent component();

  /** The field in which typing starts. */
  JComponent firstField();

  /** A sentence or two on what the command does. */
  String summary();

  /** The Help page, in HTML. */
  String help();

  void onChange(Runnable listener);

  /** What the field that has the focus means; empty where its label says it all. */
  String hint();

  /** The steps as they stand, or a {@code ScalingException}. */
  List<Step> steps();

  /** Marks the field that a refusal is about, and returns it in the words of the dialog. */
  String point(String refusal);
}
