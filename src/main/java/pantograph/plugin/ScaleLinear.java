package pantograph.plugin;

import pantograph.step.Linear;

/** The command Scale Linear... */
public final class ScaleLinear extends StepFilter {
  public ScaleLinear() {
    super(Linear.STEP);
  }
}
