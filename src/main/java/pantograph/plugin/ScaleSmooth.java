package pantograph.plugin;

import pantograph.step.Smooth;

/** The command Scale Smooth... */
public final class ScaleSmooth extends StepFilter {
  public ScaleSmooth() {
    super(Smooth.STEP);
  }
}
