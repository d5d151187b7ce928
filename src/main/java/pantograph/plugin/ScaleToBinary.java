package pantograph.plugin;

import pantograph.step.ToBinary;

/** The command Scale to Binary... */
public final class ScaleToBinary extends StepFilter {
  public ScaleToBinary() {
    super(ToBinary.STEP);
  }
}
