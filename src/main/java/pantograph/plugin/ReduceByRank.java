package pantograph.plugin;

import pantograph.step.Rank;

/** The command Reduce by Rank... */
public final class ReduceByRank extends StepFilter {
  public ReduceByRank() {
    super(Rank.STEP);
  }
}
