package pantograph.plugin.job;

import pantograph.plugin.dialog.ScalingJob;

/** The command Downsample by Binning... */
public final class DownsampleByBinning extends JobCommand {
  public DownsampleByBinning() {
    super(ScalingJob.BIN);
  }
}
