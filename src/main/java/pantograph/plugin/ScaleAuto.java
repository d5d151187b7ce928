package pantograph.plugin;

import pantograph.step.Auto;

/** The command Scale Auto... */
public final class ScaleAuto extends StepFilter {
  public ScaleAuto() {
    super(Auto.STEP);
  }
}
