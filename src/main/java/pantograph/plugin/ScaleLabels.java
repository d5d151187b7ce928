package pantograph.plugin;

import pantograph.step.Labels;

/** The command Scale Labels... */
public final class ScaleLabels extends StepFilter {
  public ScaleLabels() {
    super(Labels.STEP);
  }
}
