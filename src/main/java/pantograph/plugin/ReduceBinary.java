package pantograph.plugin;

import pantograph.step.BinaryRank;

/** The command Reduce Binary... */
public final class ReduceBinary extends StepFilter {
  public ReduceBinary() {
    super(BinaryRank.STEP);
  }
}
