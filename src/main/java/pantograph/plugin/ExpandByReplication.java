package pantograph.plugin;

import pantograph.step.Replicate;

/** The command Expand by Replication... */
public final class ExpandByReplication extends StepFilter {
  public ExpandByReplication() {
    super(Replicate.STEP);
  }
}
