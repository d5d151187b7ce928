package pantograph.plugin;

import pantograph.step.Subsample;

/** The command Subsample to Gray... */
public final class SubsampleToGray extends StepFilter {
  public SubsampleToGray() {
    super(Subsample.STEP);
  }
}
