package pantograph.plugin.job;

import pantograph.plugin.dialog.ScalingJob;

/** The command Resample to Match Image... */
public final class ResampleToMatch extends JobCommand {
  public ResampleToMatch() {
    super(ScalingJob.MATCH);
  }
}
