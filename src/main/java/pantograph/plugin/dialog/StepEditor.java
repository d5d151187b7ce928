package pantograph.plugin.dialog;

import java.util.List;
import pantograph.plugin.dialog.window.Editor;
import pantograph.step.Step;

/** The fields of a dialog in which steps are put together. */
interface StepEditor extends Editor {
  /** The steps as they stand, or a {@code ScalingException}. */
  List<Step> steps();
}
