package pantograph.plugin;

import pantograph.step.Bresenham;

/** The command Scale Bresenham... */
public final class ScaleBresenham extends StepFilter {
  public ScaleBresenham() {
    super(Bresenham.STEP);
  }
}
