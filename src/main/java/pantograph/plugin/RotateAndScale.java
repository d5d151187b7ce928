package pantograph.plugin;

import pantograph.step.Rotate;

/** The command Rotate and Scale... */
public final class RotateAndScale extends StepFilter {
  public RotateAndScale() {
    super(Rotate.STEP);
  }
}
