package pantograph.plugin;

import pantograph.step.Sample;

/** The command Scale by Sampling... */
public final class ScaleBySampling extends StepFilter {
  public ScaleBySampling() {
    super(Sample.STEP);
  }
}
