package pantograph.plugin;

import pantograph.step.Area;

/** The command Scale by Area... */
public final class ScaleByArea extends StepFilter {
  public ScaleByArea() {
    super(Area.STEP);
  }
}
