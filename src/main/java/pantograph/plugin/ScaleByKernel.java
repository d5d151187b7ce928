package pantograph.plugin;

import pantograph.step.Kernel;

/** The command Scale by Kernel... */
public final class ScaleByKernel extends StepFilter {
  public ScaleByKernel() {
    super(Kernel.STEP);
  }
}
