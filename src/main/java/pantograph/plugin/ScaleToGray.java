package pantograph.plugin;

import pantograph.step.ToGray;

/** The command Scale to Gray... */
public final class ScaleToGray extends StepFilter {
  public ScaleToGray() {
    super(ToGray.STEP);
  }
}
